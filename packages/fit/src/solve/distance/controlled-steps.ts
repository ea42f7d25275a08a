import { PolyCalError } from '../../outcome/error.ts';
import { allocate } from '../../problem/allocate.ts';
import type { CurveFamily } from '../../problem/curve-family.ts';
import { covarianceAt, crossCovarianceAt, type Data, isCorrelated } from '../../problem/data.ts';
import type { LinearSystem } from '../design-matrix.ts';
import { residualsAndSlopes } from '../residuals-and-slopes.ts';
import { applyWeights, effectiveWhitening, type Whitening } from '../whitening.ts';
import { type Stepper, startingSlope } from './stepper.ts';

/**
 * The errors that distance regression assigns to the data, and the control of its step.
 *
 * The task is: least χ² of the errors, provided that y − errorY = f(x − shift). χ² alone cannot judge a step
 * that breaks the proviso, and Vx or Vy may have no inverse, so steps are judged by an exact penalty: χ² plus
 * each point's miss times a price a little above its Lagrange multiplier.
 */
export class ControlledSteps implements Stepper {
  readonly proposedShifts: Float64Array;
  readonly #data: Data;
  readonly #family: CurveFamily;
  readonly #shifts: Float64Array;
  readonly #errorsY: Float64Array;
  readonly #proposedErrorsY: Float64Array;
  /** y − f(x − shift), and the slope there. */
  readonly #gaps: Float64Array;
  readonly #slopes: Float64Array;
  readonly #sigma: Float64Array;
  readonly #prices: Float64Array;
  readonly #lastSteps: Float64Array;
  readonly #work: Float64Array;
  readonly #multipliers: Float64Array;
  #chiSquare = 0;
  /** The inner product, under V⁻¹, of the present errors and the proposed ones. */
  #overlap = 0;
  #penalty = 0;
  #totalPrice = 0;
  #fraction = 1;

  constructor(data: Data, family: CurveFamily) {
    const m = data.x.length;

    this.#data = data;
    this.#family = family;
    this.proposedShifts = allocate(m);
    this.#shifts = allocate(m);
    this.#errorsY = allocate(m);
    this.#proposedErrorsY = allocate(m);
    this.#gaps = allocate(m);
    this.#slopes = allocate(m).fill(startingSlope(data, family));
    this.#sigma = allocate(m);
    this.#prices = allocate(m);
    this.#lastSteps = allocate(m);
    this.#work = allocate(m);
    this.#multipliers = allocate(m);
  }

  /** A singular covariance is the data's fault only at the start. */
  linearise(first: boolean): LinearSystem | undefined {
    const { x, y } = this.#data;
    const [target, slopes, shifts] = [this.#work, this.#slopes, this.#shifts];
    for (let i = 0; i < x.length; i++) target[i] = y[i] - slopes[i] * shifts[i];
    try {
      return {
        family: this.#family,
        x,
        shifts,
        target,
        whitening: effectiveWhitening(this.#data, slopes, this.#sigma),
      };
    } catch (error) {
      if (first || !(error instanceof PolyCalError)) throw error;
      return undefined;
    }
  }

  /** shift = (Vxy − Vx·Q)·λ. */
  #proposeShifts(ux: Float64Array): void {
    const { stimulusErrors, cross } = this.#data;
    const [lambda, slopes, out] = [this.#multipliers, this.#slopes, this.proposedShifts];
    const cxy = cross?.diagonal;
    const correlated = isCorrelated(this.#data);
    for (let i = 0; i < out.length; i++) {
      if (correlated) {
        let sum = 0;
        for (let j = 0; j < out.length; j++)
          sum +=
            (crossCovarianceAt(cross, i, j) - covarianceAt(stimulusErrors, i, j) * slopes[j]) * lambda[j];
        out[i] = sum;
      } else out[i] = ((cxy ? cxy[i] : 0) - ux[i] * (ux[i] * slopes[i])) * lambda[i];
    }
  }

  propose(coefficients: readonly number[], whitening: Whitening): number {
    const ux = this.#data.stimulusErrors?.u ?? new Float64Array(0);
    const [shifts, slopes, lambda, residuals] = [
      this.#shifts,
      this.#slopes,
      this.#multipliers,
      this.#proposedErrorsY,
    ];
    const [errorsY, gaps, prices, lastSteps, proposed] = [
      this.#errorsY,
      this.#gaps,
      this.#prices,
      this.#lastSteps,
      this.proposedShifts,
    ];
    residualsAndSlopes(coefficients, this.#family.domain, this.#data, shifts, residuals, this.#work);
    for (let i = 0; i < shifts.length; i++) lambda[i] = residuals[i] -= slopes[i] * shifts[i];
    applyWeights(whitening, lambda);
    this.#proposeShifts(ux);

    let largest = 0;
    let overlap = 0;
    let penalty = 0;
    let totalPrice = 0;
    let along = 0;
    let lastSquares = 0;
    for (let i = 0; i < shifts.length; i++) {
      residuals[i] += slopes[i] * proposed[i];
      overlap += lambda[i] * (errorsY[i] - slopes[i] * shifts[i]);
      const floor = 2.2 * Math.abs(lambda[i]);
      // A price rises at once and falls by halves, so that steps cannot go round in a circle.
      const price = Math.max(floor, (prices[i] + floor) / 2);
      prices[i] = price;
      totalPrice += price;
      penalty += price * Math.abs(gaps[i] - errorsY[i]);
      const step = ux[i] > 0 ? (proposed[i] - shifts[i]) / ux[i] : 0;
      along += step * lastSteps[i];
      lastSquares += lastSteps[i] * lastSteps[i];
      lastSteps[i] = step;
      if (!(Math.abs(step) <= largest)) largest = Math.abs(step);
    }
    this.#overlap = overlap;
    this.#penalty = penalty;
    this.#totalPrice = totalPrice;
    // Near the solution the penalty is lost in rounding, but a step that undoes the last still shows an overshoot.
    const reversal = -along / lastSquares;
    this.#fraction = reversal > 0.5 ? this.#fraction / (1 + reversal) : Math.min(1, 2 * this.#fraction);
    return largest;
  }

  /** Halves the step until it is an improvement, to within the `rounding` of a response. */
  advance(
    coefficientsAt: (fraction: number) => number[],
    proposedChiSquare: number,
    rounding: number,
  ): number {
    const [shifts, errorsY, gaps, prices, trial] = [
      this.#shifts,
      this.#errorsY,
      this.#gaps,
      this.#prices,
      this.#work,
    ];
    const [toShifts, toErrorsY] = [this.proposedShifts, this.#proposedErrorsY];
    const slack = rounding < Infinity ? rounding * this.#totalPrice : Infinity;
    const allowed = (this.#chiSquare + this.#penalty) * (1 + 1e-12) + slack;
    for (let part = this.#fraction; part > 1e-9; part /= 2) {
      for (let i = 0; i < shifts.length; i++) trial[i] = shifts[i] + part * (toShifts[i] - shifts[i]);
      residualsAndSlopes(coefficientsAt(part), this.#family.domain, this.#data, trial, gaps, this.#slopes);
      const rest = 1 - part;
      const chiSquare =
        rest * rest * this.#chiSquare + 2 * rest * part * this.#overlap + part * part * proposedChiSquare;
      let merit = chiSquare;
      for (let i = 0; i < shifts.length; i++)
        merit += prices[i] * Math.abs(gaps[i] - rest * errorsY[i] - part * toErrorsY[i]);
      if (merit <= allowed) {
        shifts.set(trial);
        for (let i = 0; i < shifts.length; i++) errorsY[i] += part * (toErrorsY[i] - errorsY[i]);
        [this.#chiSquare, this.#fraction] = [chiSquare, part];
        return part;
      }
    }
    return 0;
  }
}
