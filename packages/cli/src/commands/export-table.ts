import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Fit } from '@polycal/fit';
import { coefficientRows } from '@polycal/report';
import { extensionOf, requireSuitableName } from '../io/extension.ts';
import { Failure, inFile, withFileName } from '../io/failure.ts';
import { statsOf } from '../io/file-identity.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { say } from '../io/terminal.ts';
import { cellsFile } from '../show/cells-file.ts';

/** The calibrations in a folder, in the order that people count in; or the one file that was named. */
async function pathsIn(path: string): Promise<string[]> {
  if (!statsOf(path)?.isDirectory()) return [path];
  const names = (await inFile(path, () => readdirSync(path))).filter(
    (name) => extensionOf(name) === 'json' && !name.startsWith('.'),
  );
  if (names.length === 0)
    throw new Failure(
      'NO_DATA',
      withFileName(path, 'The folder has no .json file. Save calibrations in it with fit --by and -o.'),
    );
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(path, name));
}

/** `polycal export --to csv`. */
export async function exportTable(path: string, output: string | undefined): Promise<number> {
  requireSuitableName(output, 'coefficients');
  const paths = await pathsIn(path);
  requireSeparate(paths, [output]);
  const fits: Fit[] = [];
  for (const each of paths) fits.push(await readCalibration(each));
  const doubtful = fits.filter(
    ({ warnings, annotations }) => warnings.length > 0 || annotations.acceptance?.passed === false,
  );
  if (doubtful.length > 0)
    say(
      'warning',
      `The column "warnings" has a doubt about ${doubtful.length} of the ${fits.length} calibrations.`,
    );
  await writeAll([[output, await cellsFile(output ?? '-', coefficientRows(fits))]]);
  return 0;
}
