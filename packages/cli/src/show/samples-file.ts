import { csvDialectOf } from '@polycal/table';
import { type Calibrated, sampleCells } from '@polycal/workflow';
import { extensionOf } from '../io/extension.ts';
import { cellsFile } from './cells-file.ts';
import { samplesJson } from './fit-json.ts';

/** What `--results` holds, in the format that its name asks for. CSV is written as the standards' file was. */
export async function samplesFile(
  path: string,
  calibrations: readonly Calibrated[],
): Promise<string | Uint8Array> {
  if (extensionOf(path) === 'json') {
    const rows = calibrations.flatMap((each) =>
      samplesJson(each).map((row) => ({ group: each.fit.annotations.group, ...row })),
    );
    return `${JSON.stringify(rows, undefined, 2)}\n`;
  }
  return cellsFile(path, sampleCells(calibrations), calibrations[0] && csvDialectOf(calibrations[0].table));
}
