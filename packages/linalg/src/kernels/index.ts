import { scalarKernels } from './scalar.ts';

/** How many rows to fold at a time: a block of a dozen columns then stays in the first-level cache. */
export const BLOCK_ROWS = 256;

/**
 * Householder QR, a block at a time. Replaces the row-major upper triangle `r` (`width` square) with the R of
 * `r` stacked on `block`, whose column j is `block[j * rows … (j + 1) * rows]`. The block may be overwritten.
 */
export function foldRows(r: Float64Array, width: number, block: Float64Array, rows: number): void {
  scalarKernels.foldRows(r, width, block, rows);
}

/**
 * Replaces the lower triangle of the row-major matrix `a` with L, where LLᵀ = a. Returns −1, or the first
 * row at which `a` is not positive definite to working precision, judged against that row's own diagonal.
 */
export function choleskyInPlace(a: Float64Array, size: number): number {
  const tolerance = 8 * size * Number.EPSILON;
  return scalarKernels.cholesky(a, size, tolerance);
}
