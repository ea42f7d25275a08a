import type { Fit } from '@polycal/fit';
import type { Correction, CorrectionOptions, InstrumentConformity, TextTable } from '@polycal/report';
import {
  correctionCells,
  corrections,
  correctionsTable,
  doubtAboutCorrections,
  formatTable,
  instrumentConformity,
  measuredErrorsTable,
  remarksOn,
  remindersOf,
} from '@polycal/report';
import { extensionOf, requireSuitableName } from '../io/extension.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { printText, say } from '../io/terminal.ts';
import { cellsFile } from '../show/cells-file.ts';
import { sayVerdict, verdictInText } from '../show/conformity.ts';
import { anyFailed, exitCodeFor } from '../show/exit-code.ts';
import type { Offered } from '../show/remedies.ts';
import { sayAll } from '../show/remedies.ts';
import type { Labelled } from '../show/result-flags.ts';

interface CorrectionFlags extends CorrectionOptions {
  readonly json?: boolean;
  readonly output?: string;
}

const jsonOf = ({
  indication,
  value,
  correction,
  expanded,
  k,
  conversion,
  conformity,
}: Correction): object => ({
  indication,
  value,
  correction,
  expanded,
  k,
  status: conversion.row.status,
  conformity,
});

const withNote = (table: TextTable): string => `${formatTable(table)}\n\n${table.note}\n`;

function inWords(
  fit: Fit,
  rows: readonly Correction[],
  instrument: InstrumentConformity | undefined,
  options: CorrectionOptions,
  isOnTerminal: boolean,
): string {
  const table = withNote(correctionsTable(fit, rows, options));
  if (!instrument) return table;
  const { statement, errors } = instrument;
  const verdict = isOnTerminal ? verdictInText(statement) : `${statement.headline}\n${statement.detail}\n`;
  return [verdict, table, ...(errors.length > 0 ? [withNote(measuredErrorsTable(fit, errors))] : [])].join(
    '\n',
  );
}

export async function runCorrections(
  path: string,
  { json, output, ...options }: CorrectionFlags,
  offered: Offered,
): Promise<number> {
  requireSuitableName(output, json ? 'json' : 'results');
  requireSeparate([path], [output]);
  const fit = await readCalibration(path);
  const instrument = instrumentConformity(fit, options);
  const rows = instrument?.rows ?? corrections(fit, options);
  const results = rows.map(({ indication, conversion }): Labelled => [String(indication), conversion]);
  for (const doubt of [doubtAboutCorrections(fit) ?? [], remindersOf(fit)].flat()) say('warning', doubt);
  sayAll(remarksOn(results), offered);
  if (instrument && (json || output)) sayVerdict(instrument.statement);
  const extension = extensionOf(output);
  if (json || extension === 'json')
    await writeAll([[output, `${JSON.stringify(rows.map(jsonOf), undefined, 2)}\n`]]);
  else if (output && ['csv', 'tsv', 'xlsx'].includes(extension))
    await writeAll([[output, await cellsFile(output, correctionCells(rows))]]);
  else if (output) await writeAll([[output, inWords(fit, rows, instrument, options, false)]]);
  else await printText(inWords(fit, rows, instrument, options, true));
  return exitCodeFor(instrument?.verdict) || Number(anyFailed(results));
}
