import { basename } from 'node:path';
import { type CompareOptions, compare } from '@polycal/compare';
import { ruleInWords } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { conformityOfChange, formatComparison, renderComparison } from '@polycal/report';
import { requireSuitableName } from '../io/extension.ts';
import { displayName, usage } from '../io/failure.ts';
import { readCalibration } from '../io/input.ts';
import { writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { print, printText, say } from '../io/terminal.ts';
import { exitCodeFor } from '../show/exit-code.ts';
import { VOICE_OF_FIT } from '../show/remedies.ts';

interface CompareFlags extends CompareOptions {
  readonly json?: boolean;
  readonly report?: string;
}

export async function runCompare(
  paths: readonly string[],
  { json, report, ...flags }: CompareFlags,
): Promise<number> {
  if (report === '-') throw usage('Standard output is for the results. Give --report the name of a file.');
  requireSuitableName(report, 'report');
  requireSeparate(paths, [report]);
  const calibrations: Fit[] = [];
  for (const path of paths) calibrations.push(await readCalibration(path));
  const short = paths.map((path) => basename(displayName(path)));
  const options = { ...flags, names: new Set(short).size === short.length ? short : paths };
  const comparison = compare(calibrations, options);
  const compared = { calibrations, options, comparison };
  const { changed, pValue, points, slopeRatio, trend, due, dueReason, notes } = comparison;
  const verdict = conformityOfChange(comparison);
  for (const note of notes) say('note', note);
  if (json && verdict) say('note', ruleInWords(flags.rule, flags.coverage));
  if (report) await writeAll([[report, await renderComparison(compared)]]);
  const printed = { changed, pValue, points, slopeRatio, trend, due, dueReason, verdict };
  if (json) await print(`${JSON.stringify(printed, undefined, 2)}\n`);
  else await printText(`${formatComparison(compared, VOICE_OF_FIT)}\n`);
  return exitCodeFor(verdict);
}
