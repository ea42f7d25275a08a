import {
  flatSymmetric,
  isSemidefinite,
  type MatrixLike,
  semidefiniteFactor,
} from '@polycal/linalg/low-level';
import { lineageOfInput } from '../lineage/lineage.ts';
import { Result, type Uncertainty } from '../number/uncertainty.ts';
import { requireDof } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';

/** What may be said about a set of correlated inputs. */
export interface CorrelatedOptions {
  /** The degrees of freedom of the set, which counts as one component. Default `Infinity`. */
  readonly dof?: number;
  /** The names of the inputs in a budget. */
  readonly labels?: readonly string[];
}

/** Inputs whose covariance is FFᵀ, given the rows of F. */
export function inputSet(
  values: readonly number[],
  factor: readonly number[][],
  { dof = Infinity, labels }: CorrelatedOptions,
): Uncertainty[] {
  const source = {};
  requireDof(dof);
  return values.map(
    (value, i) =>
      new Result(
        value,
        lineageOfInput({
          source,
          group: source,
          loadings: factor[i],
          dof,
          shape: 'normal',
          label: labels?.[i],
          value,
        }),
      ),
  );
}

/**
 * Inputs with this covariance matrix, which may be singular. Throws `LENGTH_MISMATCH`, `NOT_FINITE`, and
 * `INVALID_COVARIANCE` if no quantities could have it.
 */
export function correlated(
  values: ArrayLike<number>,
  covariance: MatrixLike,
  options: CorrelatedOptions = {},
): Uncertainty[] {
  let flat: ReturnType<typeof flatSymmetric>;
  try {
    flat = flatSymmetric(covariance, 'The covariance');
  } catch (error) {
    throw new UncertaintyError('INVALID_COVARIANCE', (error as Error).message);
  }
  const { entries, size } = flat;
  if (size !== values.length) {
    throw new UncertaintyError(
      'LENGTH_MISMATCH',
      `There are ${values.length} values and a ${size}×${size} covariance. Give a row for each.`,
    );
  }
  if (!isSemidefinite(entries, size)) {
    throw new UncertaintyError(
      'INVALID_COVARIANCE',
      'The covariance is impossible: some combination of the values would have a negative variance. Check the correlations.',
    );
  }
  return inputSet(Array.from(values), semidefiniteFactor(entries, size), options);
}
