// What opening a file does to the work.

import { readSheets, readTable, type Table, type TableError } from '@polycal/table';
import { type InputFile, openCalibration } from '@polycal/workflow';
import { isNumber } from '../sheet/cells.ts';
import { changed, flagsWhere, optionFor } from '../work/flags.ts';
import { flagsOfSaved } from '../work/saved-options.ts';
import type { Edit } from '../work/use-history.ts';
import { textFile, type Work, withNewTable } from '../work/work.ts';
import { newTable } from './edits.ts';
import { withMethod } from './method.ts';
import type { Outcome } from './outcome.ts';
import type { Question } from './question.ts';
import { jsonIn } from './source-file.ts';

const FILES = flagsWhere(({ type }) => type.form === 'file');

/** Rejects unless a file has cells with digits in them, or can be read with other options. */
async function requireCells({ bytes }: InputFile): Promise<void> {
  const sheets = await readSheets(bytes).catch((error: Partial<TableError>) => {
    if (!error.remedies?.some(({ method }) => Object.keys(method).length > 0)) throw error;
  });
  if (sheets && !sheets.some(({ rows }) => rows.some(({ cells }) => /\d/.test(cells.join()))))
    throw new Error('It holds no numbers.');
}

/** The work with a file as the value of a flag. Rejects if the file is not of the kind that the flag takes. */
export async function withFile(work: Work, flag: string, file: InputFile): Promise<Edit> {
  if (flag === 'reference') openCalibration(file.bytes);
  else await requireCells(file);
  return [
    {
      ...work,
      files: { ...work.files, [file.name]: file },
      flags: changed(work.flags, { [flag]: file.name }),
    },
    { text: `${optionFor(flag)?.control?.label}: ${file.name}.` },
  ];
}

const tableIn = (bytes: Uint8Array, layout?: Uint8Array): Promise<Table | undefined> =>
  readTable(bytes, { layout }).catch(() => undefined);

/** Whether a file is the layout of the plate on show. A grid with few labels may as well be another plate. */
async function asLayout(
  { table, file: plate }: Outcome,
  { bytes }: InputFile,
): Promise<'yes' | 'perhaps' | 'no'> {
  if (!table?.plate || !plate || (await tableIn(plate.bytes, bytes))?.plate !== 'laid-out') return 'no';
  const alone = await tableIn(bytes);
  if (!alone) return 'yes';
  const labelled = alone.rows.filter(({ cells }) => !isNumber(cells[1] ?? ''));
  if (alone.plate === 'bare' && labelled.length > alone.rows.length / 4) return 'yes';
  const standsAlone =
    alone.plate === 'laid-out' ||
    (!alone.plate && alone.columns.every(({ header }) => /\p{L}{2}|^[xy]$/iu.test(header)));
  return standsAlone ? 'no' : 'perhaps';
}

/** A file as the one that a flag of this table needs, if it is that for certain; or else a question. */
async function asCompanion(
  work: Work,
  flag: string,
  file: InputFile,
  isCertain: boolean,
): Promise<Edit | Question> {
  const companion = await withFile(work, flag, file);
  if (isCertain) return companion;
  return {
    text: `Does ${file.name} belong to this table, or is it another one?`,
    answers: [
      [`Use as “${optionFor(flag)?.control?.label}”`, companion],
      ['Use as a new table', newTable(work, file)],
    ],
  };
}

/** A table, a saved calibration, a method or a file that this table needs, by what it holds. Rejects if it cannot be read. */
export async function afterOpening(work: Work, outcome: Outcome, file: InputFile): Promise<Edit | Question> {
  const named = FILES.find((flag) => work.flags[flag] === file.name);
  if (named) return withFile(work, named, file);
  const json = jsonIn(file);
  if (json?.includes('"polycal-calibration"'))
    return [{ ...withNewTable(work, file), flags: flagsOfSaved(openCalibration(file.bytes)) }];
  if (json !== undefined) return withMethod(work, outcome, file);
  await requireCells(file);
  const isLayout = await asLayout(outcome, file);
  if (isLayout !== 'no') return asCompanion(work, 'layout', file, isLayout === 'yes');
  const asked = outcome.items.flatMap(
    ({ problem }) => problem?.remedies?.flatMap(({ asks = [] }) => asks) ?? [],
  );
  return asked.includes('amounts') ? asCompanion(work, 'amounts', file, false) : newTable(work, file);
}

/** A plate's layout may be pasted as well as opened. It is `undefined` if the text is none. */
export async function afterPastingLayout(
  work: Work,
  outcome: Outcome,
  text: string,
): Promise<Edit | Question | undefined> {
  const file = textFile('pasted data', text);
  const isLayout = await asLayout(outcome, file);
  return isLayout === 'no' ? undefined : asCompanion(work, 'layout', file, isLayout === 'yes');
}
