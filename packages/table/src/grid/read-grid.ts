import { isCertificate, isWorkbook } from '../bytes/decode.ts';
import { folded } from '../cell/folded.ts';
import { looksNumeric } from '../cell/number.ts';
import { listed, quoted, remediable, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import { asking, note, remedy } from '../contract/remark.ts';
import type { ReadOptions, Row } from '../contract/table.ts';
import type { Grid } from './grid.ts';
import { parseRange, withinRange } from './range.ts';
import { TextRows } from './text-rows.ts';
import { transposed } from './transpose.ts';

/** How much of a file is looked at to find its layout. */
export const HEAD_BYTES: number = 1 << 18;

function textGrid(bytes: Uint8Array, options: ReadOptions): Grid {
  const text = new TextRows(options);
  const rows: Row[] = [];
  let cells = 0;
  for (let start = 0; start === 0 || start < bytes.length; start += HEAD_BYTES) {
    for (const row of text.push(
      bytes.subarray(start, start + HEAD_BYTES),
      start + HEAD_BYTES >= bytes.length,
    )) {
      rows.push(row);
      cells += row.cells.length;
    }
    requireWithin(rows.length, 'rows', 'rows');
    requireWithin(cells, 'cells', 'cells');
  }
  return { rows, separator: text.separator, remarks: text.remarks };
}

/** The one grid of a text file, or one for each sheet of a workbook. */
export async function readGrids(file: Uint8Array | string, options: ReadOptions): Promise<Grid[]> {
  requireWithin(file.length, 'bytes', 'bytes');
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  const range = options.range === undefined ? undefined : parseRange(options.range);
  if (isCertificate(bytes)) {
    if (range || options.transpose)
      throw remediable(
        new TableError('INVALID_OPTION', 'A certificate has lists, and no lines or columns to pick or turn.'),
        remedy({ range: null, transpose: null }, 'It can be read as it is.'),
      );
    // Only a certificate loads the XML parser.
    return [(await import('./certificate.ts')).certificateGrid(bytes)];
  }
  let grids: Grid[];
  if (isWorkbook(bytes)) {
    // SheetJS weighs a megabyte, so only a workbook loads it.
    const { sheetsOf } = await import('./workbook/sheets.ts');
    grids = sheetsOf(bytes, options.decimal).map(({ name, rows }) => ({
      rows,
      separator: undefined,
      remarks: [],
      sheet: name,
    }));
  } else grids = [textGrid(bytes, options)];
  const wanted = range ? grids.map((grid) => ({ ...grid, rows: withinRange(grid.rows, range) })) : grids;
  return options.transpose ? wanted.map(transposed) : wanted;
}

const CHOOSE_SHEET = /* @__PURE__ */ asking(['sheet'], 'Choose one.');

const namesOf = (grids: readonly Grid[]): string => listed(grids.map(({ sheet = '' }) => quoted(sheet)));

export function sheetNamed(grids: readonly Grid[], wanted: string | number): Grid {
  const found = grids.find(({ sheet }) => folded(sheet) === folded(wanted)) ?? grids[Number(wanted) - 1];
  if (found) return found;
  throw remediable(
    new TableError('UNKNOWN_SHEET', `There is no sheet ${quoted(wanted)}. The sheets are ${namesOf(grids)}.`),
    CHOOSE_SHEET,
  );
}

function holdsNumbers({ rows }: Grid, columns: number): boolean {
  let count = 0;
  return rows.some(({ cells }) => cells.filter(looksNumeric).length >= columns && ++count >= 2);
}

/** The grid of the sheet asked for, or of the only one that holds a table of numbers. */
export async function readGrid(file: Uint8Array | string, options: ReadOptions): Promise<Grid> {
  const grids = await readGrids(file, options);
  if (options.sheet !== undefined) return sheetNamed(grids, options.sheet);
  if (grids.length <= 1) return grids[0] ?? { rows: [], separator: undefined, remarks: [] };
  const tables = grids.filter((grid) => holdsNumbers(grid, options.numericColumns ?? 2));
  if (tables.length > 1)
    throw remediable(
      new TableError('UNKNOWN_SHEET', `Several sheets hold numbers: ${namesOf(tables)}.`),
      CHOOSE_SHEET,
    );
  const chosen = tables[0] ?? grids[0];
  return {
    ...chosen,
    remarks: [note(`Read sheet ${namesOf([chosen])}, of ${namesOf(grids)}.`), ...chosen.remarks],
  };
}
