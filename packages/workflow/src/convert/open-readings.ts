import type { Fit } from '@polycal/fit';
import {
  type Column,
  csvDialectOf,
  describeColumn,
  describeQuantity,
  findColumn,
  selectReadings,
  streamTable,
  typedCell,
} from '@polycal/table';
import { specificationOf } from '../options/conformity.ts';
import { formulaOf } from '../options/formula.ts';
import { resultsByGroup } from './by-group.ts';
import { resultsByRow } from './by-row.ts';
import type { FileChoices, FileResult, FileResults } from './file-results.ts';
import type { Job } from './job.ts';
import { Remarks } from './remarks.ts';
import { readingName, requireSuitedToCalibration } from './run-choices.ts';

/** A header with the unit that a row of units gave it. */
const headerOf = ({ header, name, unit, index }: Column): string =>
  (unit && header === name ? `${name} (${unit})` : header) || `column ${index + 1}`;

async function* counted(
  batches: AsyncIterable<FileResult[]>,
  { table, remarks }: Job,
): AsyncGenerator<FileResult[]> {
  for await (const results of batches) {
    remarks.count(results);
    yield results;
  }
  for (const { message, remedies, isRoutine } of table.remarks ?? [])
    if (isRoutine) remarks.sayRoutine(message);
    else remarks.note(message, remedies);
  remarks.finish();
}

/** Finds the readings in the head of a file. The rest is read as the results are asked for. */
export async function openReadings(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  chunks: AsyncIterable<Uint8Array>,
  choices: FileChoices,
): Promise<FileResults> {
  const { coverage, extrapolate } = choices;
  const remarks = new Remarks(choices);
  requireSuitedToCalibration(fit, wanted, choices);
  const formula = formulaOf(choices);
  const spec = specificationOf(choices);
  for (const note of formula?.notes ?? []) remarks.say('note', note);
  const table = await streamTable(chunks, { ...choices, layout: choices.layout?.bytes, numericColumns: 1 });
  const quantity = wanted === 'stimulus' ? 'response' : 'stimulus';
  const unit = fit.annotations[quantity]?.unit;
  const group = choices.group ?? (table.plate === 'laid-out' ? 'Label' : undefined);
  const by = group === undefined ? undefined : findColumn(table.columns, group);
  const source = selectReadings(table, {
    ...choices,
    column: choices.column ?? (table.plate && 'Response'),
    quantity,
    name: readingName(fit, quantity, choices),
    typicalInternalStandard: fit.annotations.internalStandard?.typical,
    reserved: by,
    quantities: formula?.columns,
  });
  const { column, uncertainty, internalStandard, dilution } = source;
  const parts = [
    `Readings: ${describeColumn(column)}${internalStandard ? ` divided by ${describeColumn(internalStandard)}` : ''}`,
    uncertainty && `their uncertainty: ${uncertainty.description}`,
    dilution && `dilution: ${describeColumn(dilution)}`,
    ...(source.quantities ?? []).map(describeQuantity),
  ];
  remarks.say('note', `${parts.filter(Boolean).join('; ')}.`);
  if (unit && column.unit && unit.normalize('NFKC') !== column.unit.normalize('NFKC'))
    remarks.say(
      'warning',
      `The readings are in ${column.unit}, but the calibration was made in ${unit}. Units are not converted.`,
    );

  for (const { kind, message, remedies } of source.remarks ?? []) remarks.say(kind, message, remedies);

  const job = {
    fit,
    wanted,
    choices,
    options: { coverage, extrapolate },
    formula,
    spec: spec && { ...spec, coverage },
    table,
    source,
    remarks,
  };
  const mean = internalStandard ? 'mean ratio' : `mean ${headerOf(column)}`;
  return {
    headers: by
      ? [headerOf(by), 'readings', mean, ...(dilution ? [headerOf(dilution)] : [])]
      : table.columns.map(headerOf),
    formula,
    labelled: by !== undefined || table.plate !== undefined,
    dialect: csvDialectOf(table, source.column),
    typed: (cells) => (by ? cells : cells.map((cell, j) => typedCell(cell, table.columns[j]))),
    batches: counted(by ? resultsByGroup(job, by) : resultsByRow(job), job),
  };
}
