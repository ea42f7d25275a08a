import { allocate, allocateSeveral } from '../../problem/allocate.ts';
import type { CurveFamily } from '../../problem/curve-family.ts';
import type { Data } from '../../problem/data.ts';
import type { LinearSystem } from '../design-matrix.ts';
import { effectiveWhitening } from '../whitening.ts';
import { moveStimuli, type Points } from './move-stimuli.ts';
import { type Stepper, startingSlope } from './stepper.ts';

/** Each step must be this much shorter than the last. */
const CONTRACTION = 0.7;

/**
 * Whole Gauss–Newton steps for uncorrelated points, each in one pass over the data. Sound data need nothing
 * more, and it takes a third of the time and memory of `ControlledSteps`, to which it gives way at the first doubt.
 */
export class FullSteps implements Stepper {
  readonly proposedShifts: Float64Array;
  readonly #points: Points;
  readonly #system: LinearSystem;
  /** The sizes of the steps so far. The first comes from a guessed slope, and says nothing of convergence. */
  readonly #sizes: number[] = [];

  constructor(data: Data, family: CurveFamily) {
    const { x, y, stimulusErrors, responseErrors, cross } = data;
    this.proposedShifts = allocate(x.length);
    const [target, slopes, sigma] = allocateSeveral(3, x.length);
    target.set(y);
    const whitening = effectiveWhitening(data, slopes.fill(startingSlope(data, family)), sigma);
    this.#points = [
      this.proposedShifts,
      slopes,
      sigma,
      target,
      x,
      y,
      stimulusErrors?.u ?? x,
      responseErrors?.u,
      cross?.diagonal,
    ];
    this.#system = { family, x, shifts: this.proposedShifts, target, whitening };
  }

  linearise(): LinearSystem {
    return this.#system;
  }

  /** Also takes the step, and linearises there. */
  propose(coefficients: readonly number[]): number {
    const largest = moveStimuli(this.#points, coefficients, this.#system.family.domain);
    this.#sizes.push(largest);
    return largest;
  }

  advance(): number {
    const [before, last] = this.#sizes.slice(-2);
    return this.#sizes.length < 3 || last < CONTRACTION * before ? 1 : 0;
  }
}
