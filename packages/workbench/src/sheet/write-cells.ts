import { type Cell, createXlsxWriter, type Separator } from '@polycal/table';
import { type Cells, isEmptyLine, widthOf } from './cells.ts';

/** The separator that corrected text is written with: its own, unless that is white space. */
export const separatorFor = (own: Separator): Separator => (own.trim() === '' ? '\t' : own);

/** Cells as they stand, to be read again. Unlike results for a spreadsheet, they get no guard against formulas. */
export function delimited(cells: Cells, separator: string): string {
  const quoted = (text: string): string =>
    text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const width = widthOf(cells);
  const lineOf = (line: readonly Cell[]): string =>
    isEmptyLine(line)
      ? ''
      : Array.from({ length: width }, (_, j) => quoted(String(line[j] ?? ''))).join(separator);
  return cells.map((line) => `${lineOf(line)}\n`).join('');
}

export async function workbookOf(cells: Cells, sheet = 'Results'): Promise<Uint8Array<ArrayBuffer>> {
  const xlsx = await createXlsxWriter(sheet);
  const parts = [xlsx.add(cells), xlsx.finish()];
  const bytes = new Uint8Array(parts[0].length + parts[1].length);
  bytes.set(parts[0]);
  bytes.set(parts[1], parts[0].length);
  return bytes;
}
