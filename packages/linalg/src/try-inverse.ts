import { inverse, type Matrix, SingularValueDecomposition } from 'ml-matrix';
import { fromRows } from './matrix.ts';
import { type MatrixLike, squareRowsOf } from './shape.ts';

/** A power of two near the largest entry: dividing by it is exact. */
function magnitude(entries: number[]): number {
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return largest === 0 ? 1 : 2 ** Math.floor(Math.log2(largest));
}

/**
 * The inverse, or `undefined` when the matrix is numerically singular. Rows and columns are first scaled
 * to one size, so their units do not decide. Throws `SHAPE_MISMATCH` if not square, and `NOT_FINITE`.
 */
export function tryInverse(matrix: MatrixLike): Matrix | undefined {
  const balanced = fromRows(squareRowsOf(matrix));
  const rowSizes = balanced.to2DArray().map(magnitude);
  balanced.divColumnVector(rowSizes);
  const columnSizes = balanced.transpose().to2DArray().map(magnitude);
  balanced.divRowVector(columnSizes);
  if (new SingularValueDecomposition(balanced).rank < balanced.rows) return undefined;
  const result = inverse(balanced).divColumnVector(columnSizes).divRowVector(rowSizes);
  return result.to1DArray().every(Number.isFinite) ? result : undefined;
}
