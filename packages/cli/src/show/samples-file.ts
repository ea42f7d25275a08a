import { type CsvOptions, createXlsxWriter, csvDialectOf, csvLine } from '@polycal/table';
import { type Calibrated, sampleCells } from '@polycal/workflow';
import { extensionOf } from '../io/extension.ts';
import { samplesJson } from './fit-json.ts';

/** What `--results` holds, in the format that its name asks for. CSV is written as the standards' file was. */
export async function samplesFile(
  path: string,
  calibrations: readonly Calibrated[],
): Promise<string | Uint8Array> {
  const extension = extensionOf(path);
  if (extension === 'json') {
    const rows = calibrations.flatMap((each) =>
      samplesJson(each).map((row) => ({ group: each.fit.annotations.group, ...row })),
    );
    return `${JSON.stringify(rows, undefined, 2)}\n`;
  }
  const cells = sampleCells(calibrations);
  if (extension === 'xlsx') {
    const xlsx = await createXlsxWriter();
    return Buffer.concat([xlsx.add(cells), xlsx.finish()]);
  }
  const found = calibrations.length > 0 ? csvDialectOf(calibrations[0].table) : {};
  const dialect: CsvOptions = extension === 'tsv' ? { ...found, separator: '\t' } : found;
  const text = cells.map((row) => `${csvLine(row, dialect)}\n`).join('');
  // Without a byte-order mark, Excel reads a UTF-8 file in the local code page.
  return Buffer.byteLength(text) > text.length ? `\ufeff${text}` : text;
}
