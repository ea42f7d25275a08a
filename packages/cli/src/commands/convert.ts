import { judged } from '@polycal/conformity';
import { convertReading, type Fit } from '@polycal/fit';
import type { Formula } from '@polycal/formula';
import {
  briefTable,
  budgetOf,
  formatTable,
  remarksOn,
  remindersOf,
  resultsTable,
  specificationVerdict,
} from '@polycal/report';
import { type FileChoices, fileResultOf, formulaOf, specificationOf } from '@polycal/workflow';
import { extensionOf, requireSuitableName } from '../io/extension.ts';
import { inFile, usage } from '../io/failure.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { printText, say } from '../io/terminal.ts';
import { formatBudgets } from '../show/budget.ts';
import { sayVerdict, verdictInText } from '../show/conformity.ts';
import { anyFailed, hasNotPassed } from '../show/exit-code.ts';
import { formatSimulated, simulate } from '../show/monte-carlo.ts';
import type { Offered } from '../show/remedies.ts';
import { sayAll, shellWord } from '../show/remedies.ts';
import type { Labelled, OutputFlags, ResultFlags, Wanted } from '../show/result-flags.ts';
import type { InputColumns } from '../show/result-writer.ts';

export interface ConvertFlags extends ResultFlags, OutputFlags, Omit<FileChoices, 'layout'> {
  readonly layout?: string;
  readonly input?: string;
  readonly interval?: 'linear' | 'inversion';
}

const TYPED_READINGS: InputColumns = {
  headers: ['reading'],
  dialect: {},
  labelled: false,
  typed: ([text]) => [Number.isFinite(Number(text)) && text !== '' ? Number(text) : text],
};

/** Typed readings have no columns, so every name in their formula must be given. */
function typedFormula(flags: ConvertFlags): Formula | undefined {
  const formula = formulaOf(flags);
  const [unknown] = formula?.columns ?? [];
  if (unknown !== undefined)
    throw usage(
      `The formula has the name "${unknown}", and typed readings have no columns. Give it, as in --given ${shellWord(`${unknown}=1+-0.1`)}.`,
    );
  for (const note of formula?.notes ?? []) say('note', note);
  return formula;
}

async function convertValues(
  fit: Fit,
  wanted: Wanted,
  readings: readonly string[],
  flags: ConvertFlags,
  offered: Offered,
): Promise<number> {
  const { coverage, extrapolate, interval } = flags;
  const formula = typedFormula(flags);
  const limits = specificationOf(flags);
  const spec = limits && { ...limits, coverage };
  const { internalStandard } = fit.annotations;
  if (internalStandard && wanted === 'stimulus')
    say('note', `Readings are taken as ratios to the internal standard, ${internalStandard.name}.`);
  const results = readings.map((text): Labelled => {
    const conversion = convertReading(fit, wanted, text, {
      coverage,
      extrapolate,
      interval,
      formula: formula?.bind(),
    });
    return [text.replace(/^−/, '-'), spec ? judged(conversion, spec) : conversion];
  });
  sayAll(remarksOn(results), offered);
  if (results.some(([, { modelOnly }]) => modelOnly))
    say('note', 'A reading may be typed with its uncertainty, as in 3.2+-0.01.');
  const verdict = spec && specificationVerdict(spec, results);
  if (verdict && (flags.json || flags.output)) sayVerdict(verdict);
  const simulated = simulate(fit, results, flags);
  if (flags.json) {
    const rows = results.map(([, { row, estimate }], i) => ({
      ...row,
      budget: flags.budget && estimate && budgetOf(fit, estimate),
      monteCarlo: simulated[i],
    }));
    await writeAll([[flags.output, `${JSON.stringify(rows, undefined, 2)}\n`]]);
  } else if (flags.output) {
    const { openResults } = await import('../show/result-writer.ts');
    const writer = await openResults(fit, wanted, { ...TYPED_READINGS, formula }, flags);
    await writer.write(results.map(([text, conversion]) => fileResultOf([text], conversion)));
    await writer.finish();
    await writeAll([[undefined, formatSimulated(results, simulated)]]);
  } else {
    const table = (flags.verbose ? resultsTable : briefTable)(fit, wanted, 'Reading', results, coverage);
    const more = `${verdict ? `\n${verdictInText(verdict)}` : ''}${flags.budget ? formatBudgets(fit, results) : ''}${formatSimulated(results, simulated)}`;
    await printText(`${formatTable(table)}\n${flags.verbose ? '' : `${table.note}\n`}${more}`);
  }
  if (results.some(([, { row }]) => hasNotPassed(row))) return 3;
  return anyFailed(results) ? 1 : 0;
}

export async function runConvert(
  wanted: Wanted,
  path: string,
  readings: readonly string[],
  given: ConvertFlags,
  offered: Offered,
): Promise<number> {
  const flags = { ...given, json: given.json ?? extensionOf(given.output) === 'json' };
  const { input } = flags;
  if ((input === undefined) === (readings.length === 0))
    throw usage('Give either readings, or --input with a file of them.');

  requireSuitableName(flags.output, flags.json ? 'json' : 'results');
  requireSeparate([path, input, flags.layout], [flags.output]);
  const fit = await readCalibration(path);
  for (const reminder of remindersOf(fit)) say('warning', reminder);
  if (wanted === 'stimulus' && fit.annotations.formula && flags.formula === undefined)
    say(
      'note',
      `These results are stimuli. The calibration's own samples had a formula: for that, pass --formula ${shellWord(fit.annotations.formula.text)}.`,
    );
  if (input === undefined) return convertValues(fit, wanted, readings, flags, offered);
  const { runConvertFile } = await import('./convert-file.ts');
  return inFile(input, () => runConvertFile(fit, wanted, input, flags, offered));
}
