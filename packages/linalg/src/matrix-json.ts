import type { Matrix } from 'ml-matrix';
import { LinalgError } from './error.ts';
import { fromRows } from './matrix.ts';
import { type MatrixLike, requireFinite, rowsOf } from './shape.ts';

/** JSON text, an array of rows, that `parseMatrix` reads back exactly. Throws `NOT_FINITE` for NaN and infinities. */
export function stringifyMatrix(matrix: MatrixLike): string {
  const rows = Array.from(rowsOf(matrix), (row, i) => {
    requireFinite(row, `JSON holds finite numbers only, and row ${i}`);
    // JSON.stringify would drop the sign of zero.
    return `[${Array.from(row, (entry) => (Object.is(entry, -0) ? '-0' : String(entry)))}]`;
  });
  return `[${rows}]`;
}

/** Reads what `stringifyMatrix` writes. Throws `INVALID_JSON` for anything else. */
export function parseMatrix(text: string): Matrix {
  try {
    const matrix = fromRows(JSON.parse(text));
    requireFinite(matrix.to1DArray(), 'It');
    return matrix;
  } catch (error) {
    throw new LinalgError('INVALID_JSON', `The text is not a matrix in JSON. ${(error as Error).message}`);
  }
}
