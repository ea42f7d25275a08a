import { isZip } from '../bytes/decode.ts';
import { requireWithin } from '../contract/limits.ts';
import type { ReadOptions, Row, Separator } from '../contract/table.ts';
import { TextRows } from './text-rows.ts';

/** How much of a file is looked at to find its layout. */
export const HEAD_BYTES: number = 1 << 18;

/** Every row of a file that is not empty, before any is taken for a header. */
export async function readGrid(
  file: Uint8Array | string,
  options: ReadOptions,
): Promise<{ rows: Row[]; separator: Separator | undefined; notes: string[] }> {
  requireWithin(file.length, 'bytes', 'bytes');
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  if (isZip(bytes)) {
    const notes: string[] = [];
    const { workbookRows } = await import('./workbook.ts');
    return { rows: await workbookRows(bytes, options, notes), separator: undefined, notes };
  }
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
  return { rows, separator: text.separator, notes: text.notes };
}
