import { leadingSolution } from '@polycal/linalg/low-level';
import { type CurveFamily, timesMultiplier } from '../problem/curve-family.ts';
import type { Data, SharedError } from '../problem/data.ts';
import { triangulate } from '../solve/design-matrix.ts';
import { finalWhitening, linearise } from '../solve/linearise.ts';
import type { Solution } from '../solve/solution.ts';

/** A shared error, with the error that it gives the curve, as Chebyshev coefficients. */
export interface CarriedError extends SharedError {
  readonly curve: readonly number[];
}

/**
 * Carries each error through the estimator: how far it moves each residual is fitted as the responses were. For
 * uncorrelated standards the time is linear in their number.
 */
export function carrySharedErrors(
  errors: readonly SharedError[],
  data: Data,
  family: CurveFamily,
  solution: Solution,
): CarriedError[] {
  const { parameters, shifts } = solution;
  const whitening = finalWhitening(data, solution);
  const system = { family: { ...family, offset: 0, additive: undefined }, x: data.x, shifts, whitening };
  const slopes = errors.some(({ variable }) => variable === 'stimulus') && linearise(data, solution).slopes;
  return errors.map((error) => {
    const { variable, effects } = error;
    const target =
      slopes && variable === 'stimulus' ? effects.map((effect, i) => -slopes[i] * effect) : effects;
    const r = triangulate({ ...system, target }, parameters);
    return {
      ...error,
      curve: timesMultiplier(family, leadingSolution(r, parameters + 1, parameters)),
    };
  });
}
