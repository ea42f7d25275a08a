import type { Column, Table } from '@polycal/table';
import { columnsFrom, type Span } from '../sheet/align.ts';
import { type Cells, isNumber, widthOf } from '../sheet/cells.ts';
import { isRearranged } from '../sheet/rearranged.ts';
import { ownEntry, type Work } from '../work/work.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';
import { cellsIn } from './source-file.ts';

/** The cells on show. They follow an edit at once, and do not wait for the fit. */
export function cellsShown({ source }: Work, outcome: Outcome): Cells {
  return ownEntry(source.edits, sheetNameOf(outcome)) ?? (outcome.sheet ? cellsIn(outcome.sheet) : []);
}

/** Which column of the sheet is the table's first, if the table's cells stand in the sheet as they are. */
export function offsetOf(table: Table | undefined, cells: Cells): number | undefined {
  if (!table || isRearranged(table)) return undefined;
  const rows = table.rows.slice(0, 20);
  const standsAt = (offset: number): boolean =>
    rows.every(({ line, cells: own }) =>
      own.every((cell, j) => [cell, ''].includes(cells[line - 1]?.[j + offset] ?? '')),
    ) &&
    rows.some(({ line, cells: own }) =>
      own.some((cell, j) => cell !== '' && cells[line - 1]?.[j + offset] === cell),
    );
  const offset = (cells[rows[0]?.line - 1] ?? []).findIndex((_, j) => standsAt(j));
  return offset < 0 ? undefined : offset;
}

/** Where the table stands in the sheet. If none was found, or its rows are not the sheet's lines, that is all of the sheet. */
export function spanOf(outcome: Outcome): Span {
  const cells = cellsShown(outcome.work, outcome);
  const offset = offsetOf(outcome.table, cells);
  const table = offset === undefined ? undefined : outcome.table;
  const firstNumber = cells.findIndex((line) => line.some(isNumber));
  const first = table ? table.rows[0].line - 1 : firstNumber < 0 ? cells.length : firstNumber;
  const end = table?.rows.at(-1)?.line ?? cells.length;
  const lines = cells.slice(Math.max(0, first - 1), end);
  const filled = columnsFrom(offset ?? 0, table?.columns.length ?? widthOf(cells)).filter((j) =>
    lines.some((line) => (line[j] ?? '') !== ''),
  );
  // A column that was joined from another file is none of the sheet's.
  const placesOf = (columns: readonly (Column | undefined)[]): number[] =>
    columns.flatMap((column) =>
      column && table?.columns[column.index]?.header === column.header ? column.index + (offset ?? 0) : [],
    );
  const roles = outcome.items.find(({ selection }) => selection)?.selection?.roles;
  return {
    first,
    end,
    filled,
    numeric: filled.filter((j) => lines.some((line) => isNumber(line[j] ?? ''))),
    label: placesOf([roles?.label]),
    x: placesOf([roles?.x]),
    y: placesOf(roles?.y ?? []),
  };
}

/** The columns whose cells make a standard what it is. */
export const measuredIn = ({ x, y, numeric }: Span): readonly number[] =>
  y.length > 0 ? [...x, ...y] : numeric;
