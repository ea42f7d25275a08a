import { isComment } from '../cell/comment.ts';
import { isWord, looksNumeric } from '../cell/number.ts';
import { isSetting } from '../cell/prose.ts';
import { TableError } from '../contract/error.ts';
import type { Cell, ReadOptions, Row } from '../contract/table.ts';
import { readGrid } from '../grid/read-grid.ts';
import { numberAt } from './cells.ts';
import { columnsOf } from './layout.ts';

/** A square matrix from a file. */
export interface LabelledMatrix {
  /** The entries, row by row, in the order of the file. */
  readonly rows: number[][];
  /** Each entry with the digits that it has in the file, and a decimal point. */
  printed?(): string[][];
  /** The labels of the rows and columns, if the file gives them. */
  readonly labels: string[] | undefined;
}

/** Whether some label stands above one column, and beside another row. */
function inDifferentOrders(side: readonly string[], top: readonly string[]): boolean {
  const [rows, columns] = [side, top].map((labels) => labels.map((label) => label.toLowerCase()));
  const beside = new Set(rows);
  return columns.some((label, j) => label !== rows[j] && beside.has(label));
}

/** A cell's text, if a decimal point makes it plainly the number that it was read as. */
function asPrinted(cell: Cell, value: number): string {
  const text = String(cell).replace(',', '.').replaceAll('−', '-');
  return Number(text) === value ? text : String(value);
}

const filled = ({ cells }: Row): Cell[] => cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);

/**
 * Reads a square matrix, with or without labels above and beside it. Rejects as `readTable` does, and with
 * `NOT_A_NUMBER` and `AMBIGUOUS_NUMBER`.
 */
export async function readMatrix(
  file: Uint8Array | string,
  options: ReadOptions = {},
): Promise<LabelledMatrix> {
  const grid = await readGrid(file, options);
  // The titles and notes round a matrix may hold numbers, but its labels are not among them.
  const isNote = (row: Row): boolean =>
    row.cells.some(looksNumeric) &&
    (isSetting(row) || row.cells.filter(isWord).length > Math.max(1, row.cells.filter(looksNumeric).length));
  const all = grid.rows.filter((row) => !isComment(row, true) && !isNote(row));
  const last = all.findLast(({ cells }) => cells.some(looksNumeric));
  if (!last)
    throw new TableError(
      'NO_DATA',
      'The file holds no numbers. Give a square matrix, with a row for each standard.',
    );
  const rows = all.slice(0, all.indexOf(last) + 1);
  const width = filled(last).length;
  const numericRows = rows.filter(({ cells }) => cells.some(looksNumeric));
  // Labels that are numbers show only by an empty or textual corner, or by one column too many.
  const corner = rows.at(-width);
  const beside =
    !looksNumeric(last.cells[0]) ||
    (corner !== undefined && !looksNumeric(corner.cells[0]) && filled(corner).length === width);
  const size = width - Number(beside);
  const body = rows.slice(-size);
  const above = rows.at(-size - 1);
  // Between spaces, a title has as many cells as it has words.
  const most = grid.separator?.startsWith(' ') ? size + 1 : Infinity;
  const names = above ? filled(above).map(String) : [];
  const isProse =
    grid.separator === ' ' &&
    !beside &&
    names.some((name) => /^(?:of|the|for|on|in|by|and|from|at)$/.test(name));
  const standsApart =
    !beside && above !== undefined && body[0].line - above.line > (body[1]?.line ?? Infinity) - body[0].line;
  const top =
    names.length >= size && names.length <= most && !isProse && !standsApart ? names.slice(-size) : undefined;
  const counts = top?.every((label, j) => Number(label) === j + Number(top[0]));
  const side = beside ? body.map(({ cells }) => String(cells[0])) : undefined;
  const sameLabels = side !== undefined && top?.toSorted().join() === side.toSorted().join();
  // Numbers above the body are its labels only if they count the columns, or repeat those beside it.
  const extra = numericRows.filter(
    (row) => !body.includes(row) && filled(row).length >= size && !(row === above && (sameLabels || counts)),
  );
  if (
    body.length < size ||
    extra.length > 0 ||
    body.some((row) => filled(row).length !== width || !row.cells.some(looksNumeric))
  ) {
    throw new TableError(
      'MALFORMED_ROW',
      `The matrix is not square and full: it has ${numericRows.length} rows of numbers, and ${size} numbers in the last. Give every entry.`,
    );
  }
  const columns = columnsOf(
    { header: undefined, units: undefined, width },
    body,
    grid.separator,
    options.decimal,
    [],
  ).slice(-size);
  if (side && top && inDifferentOrders(side, top)) {
    throw new TableError(
      'MALFORMED_ROW',
      'The rows and the columns of the matrix are labelled in different orders. Put them in the same order.',
    );
  }
  const matrix = {
    rows: body.map((row) => columns.map((column) => numberAt(row, column))),
    labels: side ?? top,
  };
  const printed = (): string[][] =>
    body.map((row, i) => columns.map(({ index }, j) => asPrinted(row.cells[index], matrix.rows[i][j])));
  return Object.defineProperty(matrix, 'printed', { value: printed });
}
