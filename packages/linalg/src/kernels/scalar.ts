import { l2Norm } from '../vector.ts';

/**
 * The rows of a weighted Chebyshev fit, by their rule: [factor·T₀(t), factor·T₁(t), …, target − offset] / sigma,
 * where t is x − shift mapped from [low, high] to [−1, 1]. Absent shifts are 0; absent factors and sigmas are 1.
 */
export interface ChebyshevRows {
  /** Where the polynomials are evaluated, one for each row. */
  readonly x: Float64Array;
  /** The amount that is taken from each x, or `undefined` for 0. */
  readonly shifts: Float64Array | undefined;
  /** The x that maps to t = −1. */
  readonly low: number;
  /** The x that maps to t = 1. */
  readonly high: number;
  /** What each row of the design is multiplied by; `undefined` for 1. */
  readonly factor: Float64Array | undefined;
  /** The last column: the values to be fitted. */
  readonly target: Float64Array;
  /** The amount that is taken from every target. */
  readonly offset: number;
  /** What each whole row is divided by; `undefined` for 1. */
  readonly sigma: Float64Array | undefined;
}

/** The most rows of a fit that a kernel is given at once. */
export const RUN = 2048;

/** The loops that take the time. Triangles and square matrices are flat and row-major. */
export interface Kernels {
  /**
   * Replaces the upper triangle `r` (`width` square) with the R of the QR factorisation of `r` stacked on
   * `block`, whose column j is `block[j * rows … (j + 1) * rows]`. The block may be overwritten.
   */
  foldRows(r: Float64Array, width: number, block: Float64Array, rows: number): void;
  /** The same for `count` rows of a fit, from `start` on. */
  foldChebyshevRows(r: Float64Array, width: number, rows: ChebyshevRows, start: number, count: number): void;
  /**
   * Replaces the lower triangle of `a` with L, where LLᵀ = a. Returns −1, or the first row whose pivot is
   * no more than `tolerance` times its diagonal entry.
   */
  cholesky(a: Float64Array, size: number, tolerance: number): number;
}

function foldRows(r: Float64Array, width: number, block: Float64Array, rows: number): void {
  for (let k = 0; k < width; k++) {
    const v = k * rows;
    const pivot = r[k * width + k];
    let squares = 0;
    for (let i = 0; i < rows; i++) squares += block[v + i] * block[v + i];
    let norm = Math.sqrt(squares + pivot * pivot);
    if (!(squares > 1e-280 && norm < 1e140)) {
      const below = l2Norm(block.subarray(v, v + rows));
      if (below === 0) continue;
      norm = Math.hypot(pivot, below);
    }
    // The reflector is I − τ(1, v)(1, v)ᵀ. The sign makes pivot − diagonal a sum, which cannot cancel.
    const diagonal = pivot > 0 ? -norm : norm;
    const tau = (diagonal - pivot) / diagonal;
    const shrink = 1 / (pivot - diagonal);
    r[k * width + k] = diagonal;
    for (let i = 0; i < rows; i++) block[v + i] *= shrink;
    for (let j = k + 1; j < width; j++) {
      const column = j * rows;
      let sum = r[k * width + j];
      for (let i = 0; i < rows; i++) sum += block[v + i] * block[column + i];
      sum *= tau;
      r[k * width + j] -= sum;
      for (let i = 0; i < rows; i++) block[column + i] -= sum * block[v + i];
    }
  }
}

/** Writes `count` such rows, from `start` on, as a block for `foldRows`. */
export function chebyshevBlock(
  rows: ChebyshevRows,
  start: number,
  count: number,
  width: number,
  block: Float64Array,
): void {
  const { x, shifts, low, high, factor, target, offset, sigma } = rows;
  for (let i = 0; i < count; i++) {
    const at = start + i;
    const weight = sigma ? 1 / sigma[at] : 1;
    // Measuring from the ends, and shifting last, keeps every digit far from zero.
    const t = (x[at] - low - (high - x[at]) - (shifts ? 2 * shifts[at] : 0)) * (1 / (high - low));
    // The recurrence for Tₖ holds for any multiple of them.
    let current = factor ? weight * factor[at] : weight;
    let next = current * t;
    for (let k = 0; k < width - 1; k++) {
      block[k * count + i] = current;
      const after = 2 * t * next - current;
      current = next;
      next = after;
    }
    block[(width - 1) * count + i] = weight * (target[at] - offset);
  }
}

let scratch: Float64Array | undefined;

function foldChebyshevRows(
  r: Float64Array,
  width: number,
  rows: ChebyshevRows,
  start: number,
  count: number,
): void {
  if (!scratch || scratch.length < width * count) scratch = new Float64Array(width * count);
  chebyshevBlock(rows, start, count, width, scratch);
  foldRows(r, width, scratch, count);
}

function cholesky(a: Float64Array, size: number, tolerance: number): number {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    for (let j = 0; j <= i; j++) {
      const above = j * size;
      let sum = a[row + j];
      for (let k = 0; k < j; k++) sum -= a[row + k] * a[above + k];
      if (j < i) a[row + j] = sum / a[above + j];
      else if (sum > tolerance * a[row + i] && sum > 0) a[row + i] = Math.sqrt(sum);
      else return i;
    }
  }
  return -1;
}

/** The readable definition of each kernel. */
export const scalarKernels: Kernels = { foldRows, foldChebyshevRows, cholesky };
