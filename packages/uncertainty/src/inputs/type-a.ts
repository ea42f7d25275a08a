import { l2Norm } from '@polycal/linalg/low-level';
import type { Uncertainty } from '../number/uncertainty.ts';
import { requireFinite } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { inputSet } from './correlated.ts';
import { AbsUncertainty } from './inputs.ts';

/** The mean, and deviations scaled so that their products sum to the covariance of means. */
function summarise(observations: ArrayLike<number>): { mean: number; deviations: number[] } {
  const values = Array.from(observations, (value, i) =>
    requireFinite(value, `The observation at index ${i}`),
  );
  const n = values.length;
  if (n < 2)
    throw new UncertaintyError('TOO_FEW_POINTS', `Scatter needs at least 2 observations; there are ${n}.`);
  const offset = values.reduce((sum, value) => sum + (value - values[0]), 0) / n;
  return {
    mean: values[0] + offset,
    deviations: values.map((value) => (value - values[0] - offset) / Math.sqrt(n * (n - 1))),
  };
}

/** Type A: the mean of n observations, with u = s/√n and n − 1 degrees of freedom. Throws `TOO_FEW_POINTS` and `NOT_FINITE`. */
export function fromObservations(
  observations: ArrayLike<number>,
  options: { readonly label?: string } = {},
): Uncertainty {
  const { mean, deviations } = summarise(observations);
  return new AbsUncertainty(mean, l2Norm(deviations), { dof: deviations.length - 1, label: options.label });
}

/**
 * Type A for quantities observed together, one array for each: their correlated means, with n − 1 degrees of
 * freedom as a set. Throws `LENGTH_MISMATCH`, `TOO_FEW_POINTS` and `NOT_FINITE`.
 */
export function fromJointObservations(
  observations: readonly ArrayLike<number>[],
  options: { readonly labels?: readonly string[] } = {},
): Uncertainty[] {
  const lengths = observations.map((series) => series.length);
  if (new Set(lengths).size !== 1) {
    throw new UncertaintyError(
      'LENGTH_MISMATCH',
      `The series have lengths [${lengths}]. Joint observations need one length.`,
    );
  }
  const summaries = observations.map(summarise);
  return inputSet(
    summaries.map(({ mean }) => mean),
    summaries.map(({ deviations }) => deviations),
    { dof: lengths[0] - 1, labels: options.labels },
  );
}
