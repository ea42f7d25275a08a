import { looksNumeric } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { Cell, Row } from '../contract/table.ts';

export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].reduce<[T, number] | undefined>(
    (best, entry) => (best && best[1] > entry[1] ? best : entry),
    undefined,
  )?.[0];
}

/** The columns in which the typical row of data has its numbers. */
export function numericPattern(rows: readonly Row[], wanted: number): number[] {
  const patterns = rows
    .map(({ cells }) => cells.flatMap((cell, j) => (looksNumeric(cell) ? [j] : [])))
    .filter((pattern) => pattern.length > 0);
  const wide = patterns.filter((pattern) => pattern.length >= wanted);
  const pattern = commonest((wide.length > 0 ? wide : patterns).map(String));
  if (pattern) return pattern.split(',').map(Number);
  requireNoLists(rows);
  const problem =
    rows.length === 0
      ? 'The file is empty'
      : rows.length === 1
        ? 'The file has a header but no data'
        : `No numbers were found in the file; its last row starts "${String(rows.at(-1)?.cells[0]).slice(0, 40)}"`;
  throw new TableError('NO_DATA', `${problem}. Give a table with a row of numbers for each reading.`);
}

/** Throws if a cell is a list of numbers in brackets, as a program writes an array. */
export function requireNoLists(rows: readonly Row[]): void {
  const isList = (cell: Cell): boolean => /^[[({][-+\d.eE]+(?:[,; ]+[-+\d.eE]+)+ ?[\])}]$/.test(String(cell));
  for (const { line, cells } of rows) {
    const list = cells.find(isList);
    if (list !== undefined)
      throw new TableError(
        'NOT_A_NUMBER',
        `Line ${line}: the cells hold lists, such as ${quoted(list)}. Give each reading a row of its own.`,
        line,
      );
  }
}
