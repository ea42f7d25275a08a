import type { ReadOptions, Table } from '../contract/table.ts';
import { readGrid, readGrids, sheetNamed } from '../grid/read-grid.ts';
import { createFiller } from './fill-down.ts';
import { findTable, tablesOf } from './find-table.ts';
import type { FoundTable } from './found.ts';

/**
 * Reads CSV, TSV, space-aligned text, xlsx, xls or ods, from its bytes or as text. Rejects with `UNREADABLE_FILE`,
 * `NO_DATA`, `MALFORMED_ROW`, `UNKNOWN_SHEET`, `UNKNOWN_TABLE`, `UNKNOWN_COLUMN`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export async function readTable(file: Uint8Array | string, options: ReadOptions = {}): Promise<Table> {
  const { columns, separator, notes, rows, plate } = await findTable(await readGrid(file, options), options);
  return {
    columns,
    separator,
    notes,
    rows: createFiller(columns, options.fillDown ?? [])(rows),
    ...(plate && { plate }),
  };
}

/** Every table in a file, on every sheet unless one is asked for. Rejects as `readTable` does. */
export async function listTables(
  file: Uint8Array | string,
  options: ReadOptions = {},
): Promise<FoundTable[]> {
  const grids = await readGrids(file, options);
  const wanted = options.sheet === undefined ? grids : [sheetNamed(grids, options.sheet)];
  const found = await Promise.all(wanted.map((grid) => tablesOf(grid, options)));
  return found
    .flat()
    .map(({ sheet, number, heading, lines, table }) => ({ sheet, number, heading, lines, table }));
}
