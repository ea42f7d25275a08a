import { isLabelName } from '../cell/names.ts';
import { parseNumber } from '../cell/number.ts';
import type { Cell, Column } from '../contract/table.ts';
import type { XlsxWriter } from './xlsx-writer.ts';

/** Starts an xlsx file. The code that packs it is loaded on first use. */
export function createXlsxWriter(): Promise<XlsxWriter>;
/** The same, with a name for its sheet in place of "Results". The name is cut to what a spreadsheet allows. */
export function createXlsxWriter(sheet: string): Promise<XlsxWriter>;
export async function createXlsxWriter(sheet = 'Results'): Promise<XlsxWriter> {
  return (await import('./xlsx.ts')).openXlsx(sheet);
}

/** A cell as a workbook should hold it: a number, if it is one in a column of them. Labels such as `007` stay text. */
export function typedCell(cell: Cell, column: Column): Cell {
  const value =
    column.numeric && !isLabelName(column.name) && !/^0\d|^\d{16}/.test(String(cell))
      ? parseNumber(cell, column.decimal)
      : Number.NaN;
  return Number.isFinite(value) ? value : cell;
}
