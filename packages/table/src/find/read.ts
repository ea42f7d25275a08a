import type { ReadOptions, Row, Separator, Table } from '../contract/table.ts';
import { readGrid, readGrids, sheetNamed } from '../grid/read-grid.ts';
import { createFiller } from './fill-down.ts';
import { findTable, tablesOf } from './find-table.ts';
import type { FoundTable } from './found.ts';
import { withNamesBeside } from './named-blocks.ts';

/**
 * Reads CSV, TSV, space-aligned text, xlsx, xls, ods or a digital calibration certificate, from its bytes or as text. Rejects with `UNREADABLE_FILE`,
 * `NO_DATA`, `MALFORMED_ROW`, `UNKNOWN_SHEET`, `UNKNOWN_TABLE`, `UNKNOWN_COLUMN`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export async function readTable(file: Uint8Array | string, options: ReadOptions = {}): Promise<Table> {
  const read = await readGrid(file, options);
  const grid = options.numericColumns === 1 && !read.certificate ? withNamesBeside(read) : read;
  const { columns, separator, notes, remarks, rows, plate, facts } = await findTable(grid, options);
  return {
    columns,
    separator,
    notes,
    remarks,
    rows: createFiller(columns, options.fillDown ?? [])(rows),
    ...(plate && { plate }),
    ...(facts && { facts }),
    ...(grid.transposed && { transposed: true }),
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

/** A text file, or one sheet of a workbook, before any table is looked for. */
export interface Sheet {
  /** The name of the sheet. It is `undefined` for a text file. */
  readonly name: string | undefined;
  /** What separates the cells of a text file. It is `undefined` for a workbook. */
  readonly separator: Separator | undefined;
  /** Every row that is not empty, titles and comments included. */
  readonly rows: readonly Row[];
}

/** A file's cells as they stand, to be shown or corrected. Rejects with `UNREADABLE_FILE`, `MALFORMED_ROW` and `LIMIT_EXCEEDED`. */
export async function readSheets(
  file: Uint8Array | string,
  options: Pick<ReadOptions, 'separator' | 'decimal'> = {},
): Promise<Sheet[]> {
  const grids = await readGrids(file, { separator: options.separator, decimal: options.decimal });
  return grids.map(({ sheet, separator, rows }) => ({ name: sheet, separator, rows }));
}
