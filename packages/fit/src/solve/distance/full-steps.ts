import { allocate, allocateSeveral } from '../../problem/allocate.ts';
import type { CurveFamily } from '../../problem/curve-family.ts';
import type { Data } from '../../problem/data.ts';
import type { LinearSystem } from '../design-matrix.ts';
import { effectiveWhitening } from '../whitening.ts';
import { type Stepper, startingSlope } from './stepper.ts';

/** Each step must be this much shorter than the last. */
const CONTRACTION = 0.7;
/** Points moved in one call. Short calls are optimised sooner and better than one long loop. */
const STRETCH = 512;

/**
 * Whole Gauss–Newton steps for uncorrelated points, each in one pass over the data. Sound data need nothing
 * more, and it takes a third of the time and memory of `ControlledSteps`, to which it gives way at the first doubt.
 */
export class FullSteps implements Stepper {
  readonly proposedShifts: Float64Array;
  readonly #data: Data;
  readonly #system: LinearSystem;
  readonly #slopes: Float64Array;
  readonly #sigma: Float64Array;
  /** The sizes of the steps so far. The first comes from a guessed slope, and says nothing of convergence. */
  readonly #sizes: number[] = [];

  constructor(data: Data, family: CurveFamily) {
    const { x, y } = data;
    this.proposedShifts = allocate(x.length);
    this.#data = data;
    const [target, slopes, sigma] = allocateSeveral(3, x.length);
    target.set(y);
    this.#slopes = slopes.fill(startingSlope(data, family));
    this.#sigma = sigma;
    const whitening = effectiveWhitening(data, this.#slopes, this.#sigma);
    this.#system = { family, x, shifts: this.proposedShifts, target, whitening };
  }

  linearise(): LinearSystem {
    return this.#system;
  }

  /** Also takes the step, and linearises there. */
  propose(coefficients: readonly number[]): number {
    const { length } = this.#data.x;
    const c = Float64Array.from(coefficients);
    let largest = 0;
    for (let start = 0; start < length; start += STRETCH)
      largest = this.#move(c, start, Math.min(length, start + STRETCH), largest);
    this.#sizes.push(largest);
    return largest;
  }

  /** Moves some of the stimuli. Returns the largest move so far, in its own uncertainties. */
  #move(c: Float64Array, start: number, end: number, largestBefore: number): number {
    const { x, y, stimulusErrors, responseErrors, cross } = this.#data;
    const { family, target } = this.#system;
    const ux = stimulusErrors?.u ?? x;
    const uy = responseErrors?.u;
    const cxy = cross?.diagonal;
    const shifts = this.proposedShifts;
    const slopes = this.#slopes;
    const sigma = this.#sigma;
    const low = +family.domain[0];
    const high = +family.domain[1];
    const perWidth = 1 / (high - low);
    const degree = c.length - 1;
    const top = c[degree];
    let largest = +largestBefore;
    for (let i = start; i < end; i++) {
      const fromCentre = x[i] - low - (high - x[i]);
      const covariance = cxy === undefined ? 0 : cxy[i];
      const u = ux[i];

      let t = (fromCentre - 2 * shifts[i]) * perWidth;
      let b1 = top;
      let b2 = 0;
      for (let k = degree - 1; k > 0; k--) {
        const b = c[k] + 2 * t * b1 - b2;
        b2 = b1;
        b1 = b;
      }
      const residual = target[i] - c[0] - (t * b1 - b2);
      const shift = ((covariance - u * (u * slopes[i])) * residual) / (sigma[i] * sigma[i]);
      const move = Math.abs(shift - shifts[i]);
      if (!(move <= largest * u) && u > 0) largest = move / u;

      // Tₖ′ = k·Uₖ₋₁, summed by the same recurrence.
      t = (fromCentre - 2 * shift) * perWidth;
      b1 = degree * top;
      b2 = 0;
      for (let k = degree - 1; k > 0; k--) {
        const b = k * c[k] + 2 * t * b1 - b2;
        b2 = b1;
        b1 = b;
      }
      const slope = 2 * perWidth * b1;
      const own = uy === undefined ? 0 : uy[i];
      shifts[i] = shift;
      slopes[i] = slope;
      target[i] = y[i] - slope * shift;
      sigma[i] = Math.sqrt(slope * u * (slope * u) + own * own - 2 * slope * covariance);
    }
    return largest;
  }

  advance(): number {
    const [before, last] = this.#sizes.slice(-2);
    return this.#sizes.length < 3 || last < CONTRACTION * before ? 1 : 0;
  }
}
