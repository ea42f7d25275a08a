import { l2Norm } from '../vector.ts';

/** Rows of the form [first·T₀(t), first·T₁(t), …, last], with Tₖ the Chebyshev polynomials. */
export interface ChebyshevRows {
  readonly t: Float64Array;
  readonly first: Float64Array;
  readonly last: Float64Array;
}

/** The loops that take the time. Triangles and square matrices are flat and row-major. */
export interface Kernels {
  /**
   * Replaces the upper triangle `r` (`width` square) with the R of the QR factorisation of `r` stacked on
   * `block`, whose column j is `block[j * rows … (j + 1) * rows]`. The block may be overwritten.
   */
  foldRows(r: Float64Array, width: number, block: Float64Array, rows: number): void;
  /** The same for rows given by their rule. */
  foldChebyshevRows(r: Float64Array, width: number, given: ChebyshevRows, rows: number): void;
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

/** Writes such rows out as a block for `foldRows`. The recurrence for Tₖ holds for any multiple of them. */
export function chebyshevBlock(
  { t, first, last }: ChebyshevRows,
  width: number,
  rows: number,
  block: Float64Array,
): void {
  for (let i = 0; i < rows; i++) {
    let current = first[i];
    let next = current * t[i];
    for (let k = 0; k < width - 1; k++) {
      block[k * rows + i] = current;
      const after = 2 * t[i] * next - current;
      current = next;
      next = after;
    }
    block[(width - 1) * rows + i] = last[i];
  }
}

let scratch: Float64Array | undefined;

function foldChebyshevRows(r: Float64Array, width: number, given: ChebyshevRows, rows: number): void {
  if (!scratch || scratch.length < width * rows) scratch = new Float64Array(width * rows);
  chebyshevBlock(given, width, rows, scratch);
  foldRows(r, width, scratch, rows);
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
