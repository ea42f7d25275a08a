import { type Cell, type CsvOptions, createXlsxWriter, csvLine } from '@polycal/table';
import { extensionOf } from '../io/extension.ts';

/** A small table as a workbook or with tabs, if the name says so, and otherwise as CSV. */
export async function cellsFile(
  path: string,
  cells: readonly (readonly Cell[])[],
  dialect: CsvOptions = {},
): Promise<string | Uint8Array> {
  const extension = extensionOf(path);
  if (extension === 'xlsx') {
    const xlsx = await createXlsxWriter();
    return Buffer.concat([xlsx.add(cells), xlsx.finish()]);
  }
  const { decimal } = dialect;
  const between = decimal === ',' || dialect.separator === ';' ? ';' : ',';
  const options: CsvOptions = { decimal, separator: extension === 'tsv' ? '\t' : between };
  const text = cells.map((row) => `${csvLine(row, options)}\n`).join('');
  // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
  return Buffer.byteLength(text) > text.length ? `\ufeff${text}` : text;
}
