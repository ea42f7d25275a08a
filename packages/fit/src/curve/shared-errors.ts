import { dot } from '@polycal/linalg/low-level';
import type { Data, SharedError } from '../problem/data.ts';
import { type FittedCurve, linearise } from '../solve/linearise.ts';
import { applyWeights } from '../solve/whitening.ts';

/** A shared error, with the error that it gives the curve, as Chebyshev coefficients. */
export interface CarriedError extends SharedError {
  readonly curve: readonly number[];
}

/**
 * Carries each error through the estimator: δc = SSᵀ·AᵀV⁻¹e, where e is how far it moves each residual. For
 * uncorrelated standards the time is linear in their number.
 */
export function carrySharedErrors(
  errors: readonly SharedError[],
  data: Data,
  fitted: FittedCurve,
  factor: readonly (readonly number[])[],
): CarriedError[] {
  if (errors.length === 0) return [];
  const { slopes, whitening, valuesOf } = linearise(data, fitted);
  const weighted = factor.map((column) => applyWeights(whitening, valuesOf(column)));
  return errors.map(({ variable, effects }) => {
    const moves = variable === 'response' ? effects : effects.map((effect, i) => -slopes[i] * effect);
    const loadings = weighted.map((values) => dot(values, moves));
    const curve = factor[0].map((_, k) =>
      factor.reduce((sum, column, j) => sum + column[k] * loadings[j], 0),
    );
    return { variable, effects, curve };
  });
}
