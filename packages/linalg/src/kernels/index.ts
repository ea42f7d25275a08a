// The one place that knows there are two sets of kernels.
import { type ChebyshevRows, type Kernels, RUN, scalarKernels } from './scalar.ts';
import { simdKernels } from './simd.ts';

/** How many rows to fold at a time: a block of a dozen columns then stays in the first-level cache. */
export const BLOCK_ROWS = 256;

/** With fewer rows than this, copying into WebAssembly's memory costs more than it saves. */
const LEAST_SIMD_ROWS = 48;

let fastest: Kernels | undefined;

function kernelsFor(rows: number): Kernels {
  if (rows < LEAST_SIMD_ROWS) return scalarKernels;
  fastest ??= simdKernels() ?? scalarKernels;
  return fastest;
}

/**
 * Householder QR, a block at a time. Replaces the row-major upper triangle `r` (`width` square) with the R of
 * `r` stacked on `block`, whose column j is `block[j * rows … (j + 1) * rows]`. The block may be overwritten.
 */
export function foldRows(r: Float64Array, width: number, block: Float64Array, rows: number): void {
  kernelsFor(rows).foldRows(r, width, block, rows);
}

/** `foldRows` for all the rows of a Chebyshev fit. They are generated a block at a time, and never held whole. */
export function foldChebyshevRows(r: Float64Array, width: number, rows: ChebyshevRows): void {
  for (let start = 0; start < rows.x.length; start += RUN) {
    const count = Math.min(RUN, rows.x.length - start);
    kernelsFor(count).foldChebyshevRows(r, width, rows, start, count);
  }
}

/**
 * Replaces the lower triangle of the row-major matrix `a` with L, where LLᵀ = a. Returns −1, or the first
 * row at which `a` is not positive definite to working precision, judged against that row's own diagonal.
 */
export function choleskyInPlace(a: Float64Array, size: number): number {
  return kernelsFor(size).cholesky(a, size, 8 * size * Number.EPSILON);
}
