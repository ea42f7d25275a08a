import { dot } from '@polycal/linalg';
import type { Eigenpair } from '@polycal/linalg/low-level';
import { outerProductSum, symmetricEigen } from '@polycal/linalg/low-level';
import { PolyCalError } from '../outcome/error.ts';
import type { Data, OccasionsOfPoints } from '../problem/data.ts';
import { membersOf } from '../problem/read-occasions.ts';
import type { Linearised } from '../solve/linearise.ts';
import type { Whitening } from '../solve/whitening.ts';

/**
 * One occasion's share of a fit. All is in coordinates in which the whole weighted design is orthonormal, so that the
 * occasion's eigenvalues are the parts of each direction that it alone determines.
 */
export interface Share {
  readonly points: readonly number[];
  /** The row of the design for each of its points. */
  readonly rows: readonly (readonly number[])[];
  /** The directions that its points say anything about. */
  readonly directions: readonly Eigenpair[];
}

export const weighted = (values: Float64Array, { sigma }: Whitening): Float64Array =>
  values.map((value, i) => value / (sigma?.[i] ?? 1));

/** An eigenvalue within this of 0 or 1 is so but for rounding. */
const ROUNDING = 1e-10;

/** The shares of a fit that has this factor. */
export function sharesOf(
  occasions: OccasionsOfPoints,
  { valuesOf, whitening }: Linearised,
  factor: readonly (readonly number[])[],
): Share[] {
  const columns = factor.map((column) => weighted(valuesOf(column), whitening));
  return membersOf(occasions).map((points) => {
    const rows = points.map((i) => columns.map((column) => column[i]));
    return {
      points,
      rows,
      directions: symmetricEigen(outerProductSum(rows)).filter(({ value }) => value > ROUNDING),
    };
  });
}

/** The sum of an occasion's directions, each times its part of these residuals and a factor of its eigenvalue. */
function along(
  { points, rows, directions }: Share,
  residuals: Float64Array,
  factor: (value: number) => number,
): number[] {
  const pull = rows[0].map((_, j) => points.reduce((sum, i, k) => sum + rows[k][j] * residuals[i], 0));
  const sizes = directions.map(({ value, vector }) => dot(vector, pull) * factor(value));
  return pull.map((_, j) => directions.reduce((sum, { vector }, k) => sum + sizes[k] * vector[j], 0));
}

/** Overwrites weighted residuals with what is left of them when each occasion has a curve of its own. */
export function removeOwnCurves(shares: readonly Share[], residuals: Float64Array): void {
  for (const share of shares) {
    const curve = along(share, residuals, (value) => 1 / value);
    for (const [k, i] of share.points.entries()) residuals[i] -= dot(share.rows[k], curve);
  }
}

/** The responses of the standards, had each occasion's own curve been the mean one. `linearised` and `factor` are of the fit to them. */
export function onMeanCurve(
  { y, occasions }: Data,
  linearised: Linearised,
  factor: readonly (readonly number[])[],
): Float64Array {
  if (!occasions) return y;
  const { residuals, whitening } = linearised;
  const left = weighted(residuals, whitening);
  removeOwnCurves(sharesOf(occasions, linearised, factor), left);
  return y.map((response, i) => response - residuals[i] + left[i] * (whitening.sigma?.[i] ?? 1));
}

/** The covariance of the coefficients by the jackknife, which leaves out one occasion at a time. Throws `TOO_FEW_POINTS`. */
export function jackknife(
  shares: readonly Share[],
  residuals: Float64Array,
  names: readonly string[],
): number[][] {
  const needed = shares.findIndex(({ directions }) => directions[0]?.value > 1 - ROUNDING);
  if (needed >= 0)
    throw new PolyCalError(
      'TOO_FEW_POINTS',
      `Without the occasion "${names[needed].slice(0, 60)}", the others do not determine the curve, so they cannot show how it varies. Measure more levels on each, or lower the degree.`,
    );
  const count = shares.length;
  const moves = shares.map((share) => along(share, residuals, (value) => 1 / (1 - value)));
  const mean = moves[0].map((_, j) => moves.reduce((sum, move) => sum + move[j], 0) / count);
  return outerProductSum(
    moves.map((move) => move.map((entry, j) => (entry - mean[j]) * Math.sqrt((count - 1) / count))),
  );
}
