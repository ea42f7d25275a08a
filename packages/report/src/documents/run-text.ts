import { resultsTable } from '../tables/results.ts';
import type { RunEntry } from '../tables/run.ts';
import {
  runResultsTable,
  runTable,
  verdictOnInstruments,
  verdictOnRun,
  verdictOnSamples,
} from '../tables/run.ts';
import { exceptionsToList, hasManyGroups, spreadTable, warningsInWords } from '../tables/spread.ts';
import { acceptanceOf, groundsOf } from '../words/run.ts';
import { oneLine } from '../words/wording.ts';
import { formatTable } from './format-table.ts';
import type { Voice } from './text.ts';
import { joined, verdictText } from './text.ts';

/** The spread of many calibrations and their exceptions, with the entries that got a line. */
function summarised(entries: readonly RunEntry[]): { text: string; listed: readonly RunEntry[] } {
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const { heading, listed } = exceptionsToList(entries);
  const parts = [
    joined([verdictOnRun(entries).headline, warningsInWords(fits)], '\n'),
    `Spread\n${formatTable(spreadTable(fits))}`,
    listed.length > 0 && `${heading}\n${formatTable(runTable(listed))}`,
  ];
  return { text: joined(parts, '\n\n'), listed };
}

/** Several calibrations in plain text: a line for each, or the spread and the exceptions of many, the grounds of their verdicts, and one table of results. */
export function formatRun(entries: readonly RunEntry[]): string;
/** Several calibrations in plain text, in the voice of a front end. */
export function formatRun(entries: readonly RunEntry[], voice: Voice): string;
export function formatRun(entries: readonly RunEntry[], voice: Voice = {}): string {
  const results = runResultsTable(entries, (fit, samples, coverage) =>
    resultsTable(fit, 'stimulus', 'Sample', samples, coverage),
  );
  const judged = entries.find(({ fit }) => fit?.annotations.acceptance)?.fit;
  const { text, listed } = hasManyGroups(entries)
    ? summarised(entries)
    : { text: `Calibrations\n${formatTable(runTable(entries))}`, listed: entries };
  const grounds = listed.flatMap(({ group, fit }) => {
    const acceptance = fit?.annotations.acceptance;
    return acceptance
      ? groundsOf(acceptance, voice.remedy).map((ground) => `  ${oneLine(group)}: ${ground}`)
      : [];
  });
  return joined(
    [
      text,
      judged && joined([acceptanceOf(judged)?.detail, ...grounds], '\n'),
      results && `Samples\n${formatTable(results)}\n${results.note}`,
      verdictText(verdictOnSamples(entries), voice),
      verdictText(verdictOnInstruments(entries), voice),
    ],
    '\n\n',
  );
}
