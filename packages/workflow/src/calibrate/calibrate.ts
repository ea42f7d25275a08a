import { PolyCalError } from '@polycal/fit';
import type { CalibrationChoices } from '../options/choices.ts';
import type { InputFile } from '../options/input-file.ts';
import type { InspectChoices, Inspection } from './inspection.ts';
import type { Calibrated, CalibrationOutcome, RunOutcome } from './outcome.ts';

/** Loaded on first use, so that a program which reads no table does not wait for the reader. */
function stepsFor(file: InputFile): Promise<typeof import('./steps.ts')> {
  if (typeof file?.name === 'string' && ArrayBuffer.isView(file.bytes)) return import('./steps.ts');
  throw new PolyCalError(
    'INVALID_OPTION',
    'A file is { name, bytes }, with its bytes in a Uint8Array. Encode text with TextEncoder.',
  );
}

/** `calibrate`, returning its error in place of rejecting, with as much of the table as could be read. */
export async function tryCalibrate(
  file: InputFile,
  choices: CalibrationChoices = {},
): Promise<CalibrationOutcome> {
  return (await stepsFor(file)).takeSteps(file, choices);
}

/** Does what `polycal fit --by` does: `tryCalibrate` for each value in a column. One that fails does not stop the others. */
export function calibrateEach(file: InputFile, by: string, choices?: CalibrationChoices): Promise<RunOutcome>;
/** The same, telling before each group how many are done. */
export function calibrateEach(
  file: InputFile,
  by: string,
  choices: CalibrationChoices,
  onProgress: (done: number, total: number) => void,
): Promise<RunOutcome>;
export async function calibrateEach(
  file: InputFile,
  by: string,
  choices: CalibrationChoices = {},
  onProgress?: (done: number, total: number) => void,
): Promise<RunOutcome> {
  return (await stepsFor(file)).takeStepsForEach(file, by, choices, onProgress);
}

/** Does what `polycal fit` does: reads a table, fits its standards and converts its samples. Rejects with a `TableError` or a `PolyCalError`. */
export async function calibrate(file: InputFile, choices: CalibrationChoices = {}): Promise<Calibrated> {
  const outcome = await tryCalibrate(file, choices);
  if (!outcome.ok) throw outcome.error;
  return outcome;
}

/** Does what `polycal inspect` does: lists a file's tables, with the role that each column would get. Rejects with a `TableError`. */
export async function inspect(file: InputFile, choices: InspectChoices = {}): Promise<Inspection[]> {
  return (await import('./inspect-tables.ts')).inspectTables(file, choices);
}
