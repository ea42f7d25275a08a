import { type CellObject, type ParsingOptions, read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { isZip } from '../../bytes/decode.ts';
import { quoted, TableError } from '../../contract/error.ts';
import { requireWithin } from '../../contract/limits.ts';
import type { Cell, DecimalMark, Row } from '../../contract/table.ts';
import { type Conventions, cellAsShown } from './cell-as-shown.ts';
import { unpacked } from './unpack.ts';

export interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** Rows and cells that are not there are holes, which `forEach` passes over. */
const cellsOf = (sheet: WorkSheet): CellObject[][] => sheet['!data'] ?? [];

/** A program that writes formulas without calculating them stores 0 for each, and asks for a calculation on opening. */
function isUncalculated(book: WorkBook): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  if (!/^(?:1|true)$/.test(String(CalcPr?.fullCalcOnLoad))) return false;
  return Object.values(book.Sheets).every((sheet) =>
    cellsOf(sheet).every((row) => row.every(({ f, v }) => f === undefined || !v)),
  );
}

/** A cell that is merged downwards holds for each of its rows. One merged across is a heading, and stays one cell. */
function fillMerged(grid: Cell[][], sheet: WorkSheet): void {
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const value = grid[start.r]?.[start.c];
    for (let r = start.r + 1; value !== undefined && r <= end.r && r < grid.length; r++)
      if (grid[r]) grid[r][start.c] = value;
  }
}

function rowsOf(sheet: WorkSheet, conventions: Conventions): Row[] {
  const grid: Cell[][] = [];
  let width = 0;
  cellsOf(sheet).forEach((row, r) => {
    row.forEach((stored, c) => {
      const cell = cellAsShown(stored, conventions);
      if (cell === '') return;
      grid[r] ??= [];
      grid[r][c] = cell;
      width = Math.max(width, c + 1);
    });
  });
  requireWithin(width, 'columns', 'columns');
  fillMerged(grid, sheet);
  const rows: Row[] = [];
  grid.forEach((cells, r) => {
    requireWithin((rows.length + 1) * width, 'cells', 'cells');
    rows.push({ line: r + 1, cells: Array.from({ length: width }, (_, c) => cells[c] ?? '') });
  });
  requireWithin(rows.length, 'rows', 'rows');
  return rows;
}

/**
 * SheetJS writes its doubts about number formats and names to the console, and has no setting against that. They do
 * not bear on the cells. Reading is synchronous, so nothing else can have written meanwhile.
 */
function readQuietly(bytes: Uint8Array, options: ParsingOptions): WorkBook {
  const { error, log, warn } = console;
  const quiet = (): void => {};
  Object.assign(console, { error: quiet, log: quiet, warn: quiet });
  try {
    return read(bytes, options);
  } finally {
    Object.assign(console, { error, log, warn });
  }
}

/** The sheets of an xlsx, xls or ods file. */
export function sheetsOf(file: Uint8Array, decimal: DecimalMark = '.'): Sheet[] {
  try {
    const { bytes, xlsx } = isZip(file) ? unpacked(file) : { bytes: file, xlsx: false };
    // Stubs are how a formula with no stored value shows. In ods they would be every empty cell of a sheet.
    const book = readQuietly(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: xlsx,
    });
    const conventions = {
      date1904: Boolean(book.Workbook?.WBProps?.date1904),
      uncalculated: isUncalculated(book),
      decimal,
    };
    return book.SheetNames.map((name) => {
      if (!book.Sheets[name]) throw new Error(`sheet ${quoted(name)} is damaged`);
      return { name, rows: rowsOf(book.Sheets[name], conventions) };
    });
  } catch (error) {
    if (error instanceof TableError) throw error;
    const cause =
      error instanceof TypeError
        ? 'a part is missing'
        : String((error as Error)?.message ?? error).slice(0, 120);
    throw new TableError(
      'UNREADABLE_FILE',
      `The workbook cannot be read (${cause}). Open it in a spreadsheet and save it again as xlsx or CSV, with no password.`,
    );
  }
}
