import { LinalgError } from './error.ts';

/** A matrix as its rows, or an ml-matrix `Matrix`. */
export type MatrixLike = ArrayLike<ArrayLike<number>> | { to2DArray(): number[][] };

const isList = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'length' in value && Number.isInteger(value.length);

/** The rows of a matrix, not copied if it came as rows. Throws `SHAPE_MISMATCH` unless they are of one length. */
export function rowsOf(matrix: MatrixLike, name = 'The matrix'): ArrayLike<ArrayLike<number>> {
  const rows = typeof matrix === 'object' && matrix && 'to2DArray' in matrix ? matrix.to2DArray() : matrix;
  if (!isList(rows) || !isList(rows[0]) || rows[0].length === 0) {
    throw new LinalgError('SHAPE_MISMATCH', `${name} must be a non-empty array of rows, or a Matrix.`);
  }
  for (let i = 1; i < rows.length; i++) {
    if (!isList(rows[i]) || rows[i].length !== rows[0].length) {
      throw new LinalgError(
        'SHAPE_MISMATCH',
        `${name} has ${rows[0].length} entries in row 0 and ${rows[i]?.length ?? 0} in row ${i}. Give rows of one length.`,
      );
    }
  }
  return rows;
}

export function requireLength(vector: ArrayLike<number>, length: number, name: string): void {
  if (vector.length !== length) {
    throw new LinalgError('SHAPE_MISMATCH', `${name} has length ${vector.length}; ${length} is needed.`);
  }
}

export function requireCount(count: number, name: string): void {
  if (!(Number.isInteger(count) && count >= 1)) {
    throw new LinalgError('INVALID_ARGUMENT', `${name} is ${count}. Give a whole number, 1 or more.`);
  }
}

export function requireFinite(vector: ArrayLike<number>, name: string): void {
  for (let i = 0; i < vector.length; i++) {
    if (!Number.isFinite(vector[i])) {
      throw new LinalgError('NOT_FINITE', `${name} holds ${vector[i]} at index ${i}. Give finite numbers.`);
    }
  }
}

/** The rows of a square matrix of finite numbers. */
export function squareRowsOf(matrix: MatrixLike, name = 'The matrix'): ArrayLike<ArrayLike<number>> {
  const rows = rowsOf(matrix, name);
  if (rows.length !== rows[0].length) {
    throw new LinalgError(
      'SHAPE_MISMATCH',
      `${name} is ${rows.length}×${rows[0].length}; it must be square.`,
    );
  }
  for (let i = 0; i < rows.length; i++) requireFinite(rows[i], `${name}, row ${i},`);
  return rows;
}
