import { instrumentConformity } from '@polycal/report';
import { readTable, type Sheet, type TableError } from '@polycal/table';
import {
  type CalibrationOutcome,
  calibrateEach,
  type MethodChoices,
  OPTIONS,
  tryCalibrate,
} from '@polycal/workflow';
import type { Cells } from '../sheet/cells.ts';
import { separatorFor } from '../sheet/write-cells.ts';
import { changed, type Flags, flagsAmong, flagsWhere, methodOf, textsOf } from '../work/flags.ts';
import { ownEntry, type Work } from '../work/work.ts';
import { excludedRows, exclusionFlags } from './exclusions.ts';
import { departuresFromMethod } from './method.ts';
import { type Item, type Outcome, type Problem, sheetNameOf } from './outcome.ts';
import { reopened } from './reopened.ts';
import { correctedFile, jsonIn, sheetsIn, tablesIn } from './source-file.ts';

/** The flags that say where the table is, and how to read it. */
const READING = flagsWhere(({ control }) => control?.section === 'reading' || control?.section === 'place');

function choicesOf(flags: Flags, names: readonly string[], { files }: Work): MethodChoices {
  return methodOf(
    flagsAmong(flags, (flag) => names.includes(flag)),
    [],
  ).toChoices(files);
}

function problemOf(error: unknown, at: Problem['at']): Problem {
  const { message, line, remedies } = error as Partial<TableError> & Error;
  return { at, message, line, remedies };
}

function itemOf(result: CalibrationOutcome, group: string, { work, file }: Outcome): Item {
  const { selection } = result;
  if (result.ok) {
    const { internalStandard } = work.source.copyOf ?? {};
    const fit = internalStandard ? result.fit.annotate({ internalStandard }) : result.fit;
    const { samples, advice, whyNoAdvice } = result;
    return { group, selection, fit, samples, advice, whyNoAdvice, instrument: instrumentConformity(fit) };
  }
  const { error } = result;
  if (result.file !== file)
    return {
      group,
      samples: [],
      problem: { at: 'data', message: `${result.file.name}: ${error.message}`, remedies: error.remedies },
    };
  const isOfData = error.name === 'TableError' && error.code !== 'INVALID_OPTION';
  return { group, selection, samples: [], problem: problemOf(error, isOfData ? 'data' : 'model') };
}

/** Finds the sheet, and the file that holds it. Returns the flags with which that file is read. */
async function findSheet(outcome: Outcome): Promise<Flags> {
  const { work } = outcome;
  const { source, flags } = work;
  const { separator, decimal, sheet: wanted } = choicesOf(flags, ['separator', 'decimal', 'sheet'], work);
  const sheets = await sheetsIn(source.file, { separator, decimal });
  const tables = await tablesIn(source.file, { separator, decimal });
  const first = tables.find(({ table }) => table.columns.filter(({ numeric }) => numeric).length > 1)?.sheet;
  const named = ({ name }: Sheet): boolean => name?.toLowerCase() === String(wanted ?? first).toLowerCase();
  const found = sheets.find(named) ?? (wanted === undefined ? sheets[0] : sheets[Number(wanted) - 1]);
  const sheet = found ?? sheets[0];
  Object.assign(outcome, {
    sheets,
    sheet,
    file: source.file,
    tables: tables.filter((each) => each.sheet === sheet.name),
    everyTable: tables,
  });
  const cells = found && ownEntry(source.edits, sheetNameOf(outcome));
  const placed = found && sheets.length > 1 ? changed(flags, { sheet: found.name }) : flags;
  return cells ? correctSheet(outcome, sheet, cells, placed) : placed;
}

/** Puts a corrected sheet in the place of its file. It keeps its name for the record, and the facts of a certificate. */
async function correctSheet(
  outcome: Outcome,
  { name = '', separator }: Sheet,
  cells: Cells,
  flags: Flags,
): Promise<Flags> {
  const { work, tables = [] } = outcome;
  const between = separator === undefined ? undefined : separatorFor(separator);
  const reading = { separator: between, decimal: choicesOf(flags, ['decimal'], work).decimal };
  outcome.file = await correctedFile(cells, { name: work.source.file.name, separator, sheet: name });
  outcome.tables = await tablesIn(outcome.file, reading);
  const own = textsOf(flags.record);
  const facts = (tables[0]?.table.facts ?? [])
    .filter(({ key }) => !own.some((entry) => entry.toLowerCase().startsWith(`${key}=`)))
    .map(({ key, value }) => `${key}=${value}`);
  return changed(flags, {
    sheet: flags.sheet && (await sheetsIn(outcome.file, reading))[0].name,
    separator: between && OPTIONS.separator.type.spell(between),
    record: [...facts, ...own],
  });
}

async function calibrateSheet(outcome: Outcome, given: Flags): Promise<void> {
  const { work, file, table } = outcome;
  if (!file || !table) return;
  const exclusions = given.exclude
    ? {}
    : exclusionFlags(excludedRows(work.excluded, sheetNameOf(outcome), table));
  outcome.method = methodOf(changed(given, exclusions), table.columns);
  const asked = outcome.method.toChoices(work.files);
  const software = `${document.querySelector<HTMLMetaElement>('meta[name=generator]')?.content}, workbench`;
  const method = departuresFromMethod(work, outcome).length === 0 ? work.method?.file : undefined;
  const choices = { ...asked, method, provenance: { ...asked.provenance, software } };
  if (choices.by === undefined) {
    const result = await tryCalibrate(file, choices);
    outcome.items = [itemOf(result, '', outcome)];
    // The table was read side by side unasked, so its exclusions are found again among its new rows.
    if (result.table?.transposed && !table.transposed)
      await calibrateSheet(
        Object.assign(outcome, { table: result.table }),
        changed(given, { transpose: true }),
      );
    return;
  }
  const run = await calibrateEach(file, choices.by, choices);
  outcome.items = run.ok
    ? run.groups.map((each) => itemOf(each, each.group, outcome))
    : [itemOf(run, '', outcome)];
  outcome.warnings = (run.ok && run.remarks) || [];
}

/** Takes the work as far as it will go. It never rejects: an error is the problem of its one item. */
export async function workOut(work: Work): Promise<Outcome> {
  const outcome: Outcome = { work, items: [], warnings: [] };
  try {
    const json = jsonIn(work.source.file);
    outcome.isSaved = json !== undefined;
    if (json !== undefined) {
      const { fit, samples } = reopened(json, work);
      return { ...outcome, items: [{ group: '', fit, samples, instrument: instrumentConformity(fit) }] };
    }
    const flags = await findSheet(outcome);
    if (!outcome.file?.bytes.length) return outcome;
    const { layout, amounts, ...reading } = choicesOf(flags, READING, work);
    outcome.table = await readTable(outcome.file.bytes, {
      ...reading,
      layout: layout?.bytes,
      numericColumns: amounts ? 1 : 2,
    });
    await calibrateSheet(outcome, flags);
  } catch (error) {
    outcome.items = [{ group: '', samples: [], problem: problemOf(error, outcome.table ? 'model' : 'data') }];
  }
  return outcome;
}
