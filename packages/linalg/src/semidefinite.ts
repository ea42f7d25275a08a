import { choleskyInPlace } from './kernels/index.ts';

function correlationsOf(a: Float64Array, size: number): { correlations: Float64Array; roots: Float64Array } {
  const roots = Float64Array.from({ length: size }, (_, i) => Math.sqrt(a[i * size + i]));
  const correlations = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const entry = a[i * size + j];
      if (entry !== 0) correlations[i * size + j] = entry / roots[i] / roots[j];
    }
  }
  return { correlations, roots };
}

/**
 * Whether a flat symmetric matrix could be a covariance. A singular one that was printed to six digits is
 * slightly indefinite, so eigenvalues of the correlation matrix may go down to −1e-5·√size.
 */
export function isSemidefinite(a: Float64Array, size: number): boolean {
  const { correlations } = correlationsOf(a, size);
  for (let i = 0; i < size; i++) correlations[i * size + i] += 1e-5 * Math.sqrt(size);
  return choleskyInPlace(correlations, size) < 0;
}

/**
 * The rows of F with FFᵀ = A, for a matrix that passes `isSemidefinite`, by Cholesky with diagonal pivoting.
 * F has as many columns as A has rank.
 */
export function semidefiniteFactor(a: Float64Array, size: number): number[][] {
  const { correlations, roots } = correlationsOf(a, size);
  const left = Array.from(roots, (root): number => (root > 0 ? 1 : 0));
  const rows = left.map((): number[] => []);
  let floor = 8 * size * Number.EPSILON;
  for (let rank = 0; rank < size; rank++) {
    const pivot = left.reduce((best, variance, i) => (variance > left[best] ? i : best), 0);
    if (!(left[pivot] > floor)) break;
    const root = Math.sqrt(left[pivot]);
    for (let i = 0; i < size; i++) {
      let sum = correlations[pivot * size + i];
      for (let k = 0; k < rank; k++) sum -= rows[i][k] * rows[pivot][k];
      // No entry can exceed the variance that its row has left; one that does is rounding in A.
      const most = Math.sqrt(Math.max(left[i], 0));
      floor = Math.max(floor, (sum / root) ** 2 - left[i]);
      const entry = Math.max(-most, Math.min(most, sum / root));
      rows[i].push(entry);
      left[i] = i === pivot ? 0 : left[i] - entry * entry;
    }
  }
  return rows.map((row, i) => row.map((entry) => entry * roots[i]));
}
