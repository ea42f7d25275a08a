import { Matrix } from 'ml-matrix';
import { LinalgError } from './error.ts';
import { type MatrixLike, requireCount, requireLength, rowsOf } from './shape.ts';
import { scale } from './vector.ts';

const shapeOf = (matrix: Matrix): string => `${matrix.rows}×${matrix.columns}`;

/** A `Matrix` holding a copy of the rows. Throws `SHAPE_MISMATCH` if they are ragged, `INVALID_ARGUMENT` for a non-number. */
export function fromRows(rows: MatrixLike): Matrix {
  const copy = Array.from(rowsOf(rows), (row) => Array.from(row));
  const bad = copy.findIndex((row) => row.some((entry) => typeof entry !== 'number'));
  if (bad >= 0) throw new LinalgError('INVALID_ARGUMENT', `Row ${bad} holds something that is not a number.`);
  return new Matrix(copy);
}

/** A matrix with every entry `value`. Throws `INVALID_ARGUMENT` unless both sizes are whole and positive. */
export function filled(rows: number, columns: number, value: number): Matrix {
  requireCount(rows, 'The number of rows');
  requireCount(columns, 'The number of columns');
  return new Matrix(rows, columns).fill(value);
}

/** A matrix of zeros. Throws as `filled` does. */
export function zeros(rows: number, columns: number): Matrix {
  return filled(rows, columns, 0);
}

/** The identity matrix. Throws as `filled` does. */
export function identity(size: number): Matrix {
  requireCount(size, 'The size');
  return Matrix.eye(size);
}

function broadcast(left: MatrixLike, right: MatrixLike): [Matrix, Matrix] {
  const [a, b] = [fromRows(left), fromRows(right)];
  const [rows, columns] = [Math.max(a.rows, b.rows), Math.max(a.columns, b.columns)];
  const stretch = (m: Matrix): Matrix => {
    if ((m.rows !== rows && m.rows !== 1) || (m.columns !== columns && m.columns !== 1)) {
      throw new LinalgError(
        'SHAPE_MISMATCH',
        `A ${shapeOf(a)} and a ${shapeOf(b)} matrix do not match. Each size must be equal, or 1.`,
      );
    }
    return m.repeat({ rows: rows / m.rows, columns: columns / m.columns });
  };
  return [stretch(a), stretch(b)];
}

/** A + B; a single row or column is repeated to fit. Throws `SHAPE_MISMATCH` otherwise. */
export function addMatrices(a: MatrixLike, b: MatrixLike): Matrix {
  return Matrix.add(...broadcast(a, b));
}

/** The element-wise product; a single row or column is repeated to fit. Throws `SHAPE_MISMATCH` otherwise. */
export function multiplyMatrixElements(a: MatrixLike, b: MatrixLike): Matrix {
  return Matrix.mul(...broadcast(a, b));
}

/** The matrix product AB. Throws `SHAPE_MISMATCH` unless A has as many columns as B has rows. */
export function multiplyMatrices(a: MatrixLike, b: MatrixLike): Matrix {
  const [left, right] = [fromRows(a), fromRows(b)];
  if (left.columns !== right.rows) {
    throw new LinalgError(
      'SHAPE_MISMATCH',
      `A ${shapeOf(left)} matrix cannot multiply a ${shapeOf(right)} one: the inner sizes must be equal.`,
    );
  }
  return left.mmul(right);
}

/** factor × row vector × matrix; `factor` defaults to 1. Throws `SHAPE_MISMATCH` unless there is an entry for each row. */
export function multiplyVectorMatrix(vector: ArrayLike<number>, matrix: MatrixLike, factor = 1): number[] {
  requireLength(vector, rowsOf(matrix).length, 'The vector');
  return multiplyMatrices([scale(vector, factor)], matrix).getRow(0);
}

/** The matrix as aligned lines of text, to `digits` significant digits (1 to 17, default 6). */
export function formatMatrix(matrix: MatrixLike, digits = 6): string {
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= 17)) {
    throw new LinalgError('INVALID_ARGUMENT', `digits is ${digits}. Give a whole number from 1 to 17.`);
  }
  const cells = fromRows(matrix)
    .to2DArray()
    .map((row) => row.map((entry) => String(Number(entry.toPrecision(digits)))));
  const widths = cells[0].map((_, j) => cells.reduce((width, row) => Math.max(width, row[j].length), 0));
  return cells.map((row) => `[ ${row.map((cell, j) => cell.padStart(widths[j])).join('  ')} ]`).join('\n');
}
