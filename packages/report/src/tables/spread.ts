// A run of many groups, told by its spread and its exceptions.
import { type Fit, nearestLine, readBack } from '@polycal/fit';
import { doubtsOf, verdictOf } from '../words/verdict.ts';
import { plural, rounded } from '../words/wording.ts';
import { tableOf } from './columns.ts';
import { instrumentConformity } from './instrument.ts';
import type { RunEntry } from './run.ts';
import type { TextTable } from './text-table.ts';

/** Whether a run has too many groups for a line each. */
export const hasManyGroups = (entries: readonly unknown[]): boolean => entries.length > 50;

const FIGURES: readonly (readonly [name: string, digits: number, of: (fit: Fit) => number | null])[] = [
  ['Slope', 6, (fit) => nearestLine(fit).slope],
  ['Offset', 6, (fit) => nearestLine(fit).offset],
  ['RSE (%)', 3, (fit) => readBack(fit).rse],
  ['Degree', 2, ({ degree }) => degree],
];

const QUANTILES = [
  ['Least', 0],
  ['5 %', 0.05],
  ['Median', 0.5],
  ['95 %', 0.95],
  ['Greatest', 1],
] as const;

/** How the figures of many calibrations are spread. */
export function spreadTable(fits: readonly Fit[]): TextTable {
  const rows = FIGURES.map(([name, digits, of]) => ({
    name,
    digits,
    sorted: Float64Array.from(fits.flatMap((fit) => of(fit) ?? [])).sort(),
  }));
  return tableOf<(typeof rows)[number]>(
    [
      { head: 'Figure', cell: ({ name }) => name, wordy: true },
      ...QUANTILES.map(([head, part]) => ({
        head,
        cell: ({ digits, sorted }: (typeof rows)[number]) =>
          rounded(sorted[Math.round(part * (sorted.length - 1))], digits),
      })),
    ],
    rows.filter(({ sorted }) => sorted.length > 0),
  );
}

/** How plainly a group needs to be looked at. It is 0 for one that does not. */
function urgencyOf({ fit }: RunEntry): number {
  if (!fit || fit.warnings.some(({ code }) => code === 'ODD_GROUP')) return 3;
  if (
    fit.annotations.acceptance?.passed === false ||
    (instrumentConformity(fit)?.verdict ?? 'pass') !== 'pass'
  )
    return 2;
  return Number(doubtsOf(fit).length > 0 && verdictOf(fit).level === 'bad');
}

/** The groups that have no calibration, are odd, were turned down or are not to be relied on, in that order. */
export const exceptionsAmong = (entries: readonly RunEntry[]): RunEntry[] =>
  entries
    .map((entry) => ({ entry, urgency: urgencyOf(entry) }))
    .filter(({ urgency }) => urgency > 0)
    .sort((a, b) => b.urgency - a.urgency)
    .map(({ entry }) => entry);

/** How many groups have each warning, as a sentence; or `''`. */
export function warningsInWords(fits: readonly Fit[]): string {
  const counts = new Map<string, number>();
  for (const fit of fits)
    for (const code of new Set(doubtsOf(fit).map((each) => each.code)))
      counts.set(code, (counts.get(code) ?? 0) + 1);
  const each = Array.from(counts, ([code, count]) => `${code} in ${plural(count, 'group')}`);
  return each.length > 0 ? `Warnings: ${each.join(', ')}.` : '';
}

const MOST_EXCEPTIONS = 20;

/** The exceptions that get a line of text, with their heading. */
export function exceptionsToList(entries: readonly RunEntry[]): { heading: string; listed: RunEntry[] } {
  const exceptions = exceptionsAmong(entries);
  const listed = exceptions.slice(0, MOST_EXCEPTIONS);
  const heading =
    exceptions.length > listed.length
      ? `Exceptions: the first ${listed.length} of ${exceptions.length}`
      : 'Exceptions';
  return { heading, listed };
}
