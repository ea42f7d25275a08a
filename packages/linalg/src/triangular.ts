/** Overwrites `b[offset … offset + size]` with L⁻¹b, for a row-major lower triangle. */
export function solveLower(l: Float64Array, size: number, b: Float64Array, offset = 0): void {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let even = b[offset + i];
    let odd = 0;
    let k = 0;
    for (; k + 1 < i; k += 2) {
      even -= l[row + k] * b[offset + k];
      odd -= l[row + k + 1] * b[offset + k + 1];
    }
    if (k < i) even -= l[row + k] * b[offset + k];
    b[offset + i] = (even + odd) / l[row + i];
  }
}

/** Overwrites `b` with L⁻ᵀb, for a row-major lower triangle. */
export function solveLowerTransposed(l: Float64Array, size: number, b: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = i * size;
    const value = b[i] / l[row + i];
    b[i] = value;
    for (let k = 0; k < i; k++) b[k] -= l[row + k] * value;
  }
}

/** The least-squares solution for the first `size` columns, given R of [A b] (`width` square, b last). */
export function leadingSolution(r: ArrayLike<number>, width: number, size: number): number[] {
  const x = new Array<number>(size);
  for (let i = size - 1; i >= 0; i--) {
    let sum = r[i * width + width - 1];
    for (let k = i + 1; k < size; k++) sum -= r[i * width + k] * x[k];
    x[i] = sum / r[i * width + i];
  }
  return x;
}

/** The sum of squared residuals of `leadingSolution`. */
export function leadingMisfit(r: ArrayLike<number>, width: number, size: number): number {
  let sum = 0;
  for (let i = size; i < width; i++) sum += r[i * width + width - 1] * r[i * width + width - 1];
  return sum;
}

/** The columns of the inverse of the leading `size` square of R. Their outer products sum to (AᵀA)⁻¹. */
export function leadingInverse(r: ArrayLike<number>, width: number, size: number): number[][] {
  const columns: number[][] = [];
  for (let j = 0; j < size; j++) {
    const column = new Array<number>(size).fill(0);
    for (let i = j; i >= 0; i--) {
      let sum = i === j ? 1 : 0;
      for (let k = i + 1; k <= j; k++) sum -= r[i * width + k] * column[k];
      column[i] = sum / r[i * width + i];
    }
    columns.push(column);
  }
  return columns;
}

/**
 * How many leading columns of A are independent, given R of [A b] from `rows` rows. Each is judged against
 * its own size, so the scale of a column does not matter.
 */
export function leadingRank(r: ArrayLike<number>, width: number, rows: number): number {
  const tolerance = 4 * Number.EPSILON * (width + Math.sqrt(rows));
  for (let j = 0; j < width - 1; j++) {
    let size = 0;
    for (let i = 0; i <= j; i++) size += Math.abs(r[i * width + j]);
    if (j >= rows || !(Math.abs(r[j * width + j]) > tolerance * size)) return j;
  }
  return width - 1;
}

/** The rows of SSᵀ, given the columns of S. */
export function outerProductSum(columns: readonly (readonly number[])[]): number[][] {
  return columns[0].map((_, i) =>
    columns[0].map((_, j) => columns.reduce((sum, column) => sum + column[i] * column[j], 0)),
  );
}
