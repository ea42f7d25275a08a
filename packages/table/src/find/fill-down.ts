import { isNoResult, looksNumeric } from '../cell/number.ts';
import type { Cell, Column, Row } from '../contract/table.ts';
import { findColumn } from '../table/find-column.ts';

/** Returns a function that fills the empty cells of some columns from those above, one batch of rows after another. */
export function createFiller(
  columns: readonly Column[],
  names: readonly string[],
): (rows: readonly Row[]) => readonly Row[] {
  const filled = names.map((name) => ({ index: findColumn(columns, name).index, above: '' as Cell }));
  if (filled.length === 0) return (rows) => rows;
  return (rows) =>
    rows.map((row) => {
      // A line of text alone is a title or a footer, and no replicate.
      if (!row.cells.some((cell) => looksNumeric(cell) || isNoResult(cell))) return row;
      const cells = Array.from(
        { length: Math.max(row.cells.length, columns.length) },
        (_, j) => row.cells[j] ?? '',
      );
      for (const column of filled) {
        if (cells[column.index] === '') cells[column.index] = column.above;
        column.above = cells[column.index];
      }
      return { line: row.line, cells };
    });
}
