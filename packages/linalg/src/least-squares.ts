import { flatCholesky } from './cholesky.ts';
import { LinalgError } from './error.ts';
import { BLOCK_ROWS, foldRows } from './kernels/index.ts';
import { type MatrixLike, requireCount, requireFinite, requireLength, rowsOf } from './shape.ts';
import {
  leadingInverse,
  leadingMisfit,
  leadingRank,
  leadingSolution,
  outerProductSum,
  solveLower,
} from './triangular.ts';
import { l1Norm, l2Norm, multiplyElements } from './vector.ts';

/** The x that minimises (b − Ax)ᵀW(b − Ax). */
export interface LeastSquaresResult {
  /** The x that minimises ‖Ax − b‖, one entry for each column of A. */
  readonly solution: number[];
  /** (AᵀWA)⁻¹. Multiply it by `chiSquare / dof` if the weights are only relative. */
  readonly covariance: number[][];
  /** The minimised sum. */
  readonly chiSquare: number;
  /** The degrees of freedom: rows of non-zero weight, less columns. */
  readonly dof: number;
  /** The 1-norm condition number of R, with the columns of the weighted A scaled to length 1. */
  readonly condition: number;
}

/** Least squares that takes its rows in batches. Its memory depends on the columns alone. */
export class StreamingLeastSquares {
  readonly #width: number;
  readonly #r: Float64Array;
  #rows = 0;

  /** Starts a problem with no rows yet. Throws `INVALID_ARGUMENT` unless `columns` is whole and positive. */
  constructor(columns: number) {
    requireCount(columns, 'The number of columns');
    this.#width = columns + 1;
    this.#r = new Float64Array(this.#width ** 2);
  }

  /**
   * Adds rows of A and b, with weights 1/variance (default 1). Throws `SHAPE_MISMATCH`, `NOT_FINITE`, or
   * `INVALID_ARGUMENT` for a negative weight, and then adds none of the batch.
   */
  addRows(a: MatrixLike, b: ArrayLike<number>, weights?: ArrayLike<number>): this {
    const width = this.#width;
    const rows = rowsOf(a);
    requireLength(rows[0], width - 1, 'Each row');
    requireLength(b, rows.length, 'The right-hand side');
    requireFinite(b, 'The right-hand side');
    if (weights) requireLength(weights, rows.length, 'The vector of weights');
    if (weights) requireFinite(weights, 'The vector of weights');
    for (let i = 0; i < rows.length; i++) {
      requireFinite(rows[i], `Row ${i}`);
      if (weights && weights[i] < 0) {
        throw new LinalgError(
          'INVALID_ARGUMENT',
          `Weight ${i} is ${weights[i]}. A weight cannot be negative.`,
        );
      }
    }
    const block = new Float64Array(width * Math.min(BLOCK_ROWS, rows.length));
    for (let start = 0; start < rows.length; start += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, rows.length - start);
      for (let i = 0; i < count; i++) {
        const root = weights ? Math.sqrt(weights[start + i]) : 1;
        for (let j = 0; j < width - 1; j++) block[j * count + i] = root * rows[start + i][j];
        block[(width - 1) * count + i] = root * b[start + i];
        if (root > 0) this.#rows++;
      }
      foldRows(this.#r, width, block, count);
    }
    return this;
  }

  /** The solution for the rows so far; more may follow. Throws `RANK_DEFICIENT` if they do not determine it. */
  solve(): LeastSquaresResult {
    const [r, width, size] = [this.#r, this.#width, this.#width - 1];
    const rank = leadingRank(r, width, this.#rows);
    if (rank < size) {
      throw new LinalgError(
        'RANK_DEFICIENT',
        `In these ${this.#rows} rows, column ${rank} depends on the columns before it. Remove it, or add rows.`,
      );
    }
    const inverse = leadingInverse(r, width, size);
    const columns = inverse.map((column, j) => column.map((_, i) => r[i * width + j]));
    const lengths = columns.map(l2Norm);
    const condition =
      Math.max(...columns.map((column, j) => l1Norm(column) / lengths[j])) *
      Math.max(...inverse.map((column) => l1Norm(multiplyElements(column, lengths))));
    if (!(condition * Number.EPSILON < 1)) {
      throw new LinalgError(
        'RANK_DEFICIENT',
        `The columns are dependent to working precision (condition number ${condition.toPrecision(2)}). Remove one.`,
      );
    }
    return {
      solution: leadingSolution(r, width, size),
      covariance: outerProductSum(inverse),
      chiSquare: leadingMisfit(r, width, size),
      dof: this.#rows - size,
      condition,
    };
  }
}

/** Least squares by Householder QR, with weights 1/variance (default 1). Throws as `StreamingLeastSquares` does. */
export function weightedLeastSquares(
  a: MatrixLike,
  b: ArrayLike<number>,
  weights?: ArrayLike<number>,
): LeastSquaresResult {
  const rows = rowsOf(a);
  return new StreamingLeastSquares(rows[0].length).addRows(rows, b, weights).solve();
}

/** Least squares given the covariance of b. Throws as `cholesky` and `StreamingLeastSquares` do. */
export function generalizedLeastSquares(
  a: MatrixLike,
  b: ArrayLike<number>,
  covariance: MatrixLike,
): LeastSquaresResult {
  const rows = Array.from(rowsOf(a));
  for (const [i, row] of rows.entries()) requireFinite(row, `Row ${i}`);
  requireFinite(b, 'The right-hand side');
  const { entries, size } = flatCholesky(covariance);
  const whiten = (vector: ArrayLike<number>, name: string): Float64Array => {
    requireLength(vector, size, name);
    const copy = Float64Array.from(vector);
    solveLower(entries, size, copy);
    return copy;
  };
  const columns = Array.from(rows[0], (_, j) =>
    whiten(
      rows.map((row) => row[j]),
      'Each column',
    ),
  );
  return weightedLeastSquares(
    rows.map((_, i) => columns.map((column) => column[i])),
    whiten(b, 'The right-hand side'),
  );
}
