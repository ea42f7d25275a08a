import { ruleInWords, worstOf } from '@polycal/conformity';
import { type Conversion, type Fit, nearestLine, readBack } from '@polycal/fit';
import { judgingOf, levelOf, verdictInWords } from '../words/judging.ts';
import { acceptanceOf, rSquaredOf } from '../words/run.ts';
import type { Verdict } from '../words/verdict.ts';
import { verdictOf } from '../words/verdict.ts';
import { oneLine, plural, rounded, unitOf } from '../words/wording.ts';
import type { Columns } from './columns.ts';
import { type Column, tableOf } from './columns.ts';
import { instrumentConformity } from './instrument.ts';
import type { FurtherReadings, Labelled } from './results.ts';
import { specificationIn, specificationVerdict } from './specification.ts';
import type { TextTable } from './text-table.ts';

/** One analyte, channel or day of a run: its calibration and its samples, converted as its annotations say; or why it has none. */
export type RunEntry =
  | {
      readonly group: string;
      readonly fit: Fit;
      readonly samples: readonly (readonly [string, Conversion])[];
      readonly readings?: FurtherReadings;
    }
  | { readonly group: string; readonly fit?: undefined; readonly problem: string };

const ofFit = (head: string, cell: (fit: Fit) => string): Column<RunEntry> => ({
  head,
  cell: ({ fit }) => (fit ? cell(fit) : '–'),
});

/** One line for each calibration of a run. */
export function runTable(entries: readonly RunEntry[]): TextTable {
  return linesOfRun(entries, true);
}

/** The same lines. A printed page has no room for the counts of standards and samples. */
export function linesOfRun(entries: readonly RunEntry[], withCounts: boolean): TextTable {
  const verdict: Column<RunEntry> = {
    head: 'Verdict',
    cell: (entry) =>
      entry.fit ? verdictOf(entry.fit).headline : `No calibration: ${oneLine(entry.problem)}`,
    wordy: true,
  };
  return tableOf([...figuresOf(entries, withCounts), verdict], entries);
}

/** The same lines with no sentence in them, for a terminal. */
export const briefRunTable = (entries: readonly RunEntry[]): TextTable =>
  tableOf(figuresOf(entries, false), entries);

function figuresOf(entries: readonly RunEntry[], withCounts: boolean): Columns<RunEntry> {
  return [
    { head: 'Group', cell: ({ group }) => oneLine(group), wordy: true },
    ofFit('Degree', ({ degree }) => String(degree)),
    withCounts && ofFit('Standards', ({ standards }) => String(standards.x.length)),
    withCounts && ofFit('Samples', ({ annotations }) => String(annotations.samples?.length ?? 0)),
    ofFit('Slope', (fit) => rounded(nearestLine(fit).slope, 5)),
    ofFit('Offset', (fit) => rounded(nearestLine(fit).offset, 5)),
    ofFit('RSE (%)', (fit) => rounded(readBack(fit).rse, 3)),
    ofFit('R²', rSquaredOf),
    entries.some(({ fit }) => fit?.annotations.acceptance) && {
      ...ofFit('Run', ({ annotations }) => (annotations.acceptance?.passed ? 'accepted' : 'rejected')),
      wordy: true,
    },
    entries.some(({ fit }) => fit?.annotations.tolerance) && {
      ...ofFit('Instrument', (fit) => verdictInWords(instrumentConformity(fit)?.verdict)),
      wordy: true,
    },
  ];
}

/** The samples of a whole run in one table, as `layOut` gives those of one calibration. */
export function runResultsTable(
  entries: readonly RunEntry[],
  layOut: (fit: Fit, results: readonly Labelled[], coverage: number | undefined) => TextTable,
): TextTable | undefined {
  const first = entries.find(({ fit }) => fit?.annotations.samples?.length)?.fit;
  if (!first) return undefined;
  const samples = entries.flatMap((entry) =>
    entry.fit ? entry.samples.map((result) => ({ group: entry.group, result })) : [],
  );
  const { head, rows, wordy, note } = layOut(
    first,
    samples.map(({ result }) => result),
    first.annotations.coverage,
  );
  return {
    head: ['Group', ...head],
    rows: rows.map((row, i) => [oneLine(samples[i].group), ...row]),
    wordy: [0, ...wordy.map((j) => j + 1)],
    note,
  };
}

/** The verdict on all the samples of a run, if it has limits for them. */
export function verdictOnSamples(entries: readonly RunEntry[]): Verdict | undefined {
  const first = entries.find(({ fit }) => fit)?.fit;
  const spec = first && specificationIn(first, first.annotations.coverage);
  return (
    spec &&
    specificationVerdict(
      spec,
      entries.flatMap((entry) => (entry.fit ? entry.samples : [])),
    )
  );
}

/** The verdict on the instruments of a run, if it has a tolerance for them. */
export function verdictOnInstruments(entries: readonly RunEntry[]): Verdict | undefined {
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const judging = fits[0] && judgingOf(fits[0], {});
  if (!judging) return undefined;
  const verdicts = fits.flatMap((fit) => instrumentConformity(fit)?.verdict ?? []);
  return {
    level: levelOf(worstOf(verdicts)),
    headline: `${verdicts.filter((verdict) => verdict === 'pass').length} of ${plural(entries.length, 'instrument')} pass their tolerance of ${judging.tolerance.inWords(unitOf(fits[0], 'stimulus'))}.`,
    detail: ruleInWords(judging.rule, fits[0].annotations.coverage),
  };
}

/** A run is no better than the worst of its calibrations. */
export function verdictOnRun(entries: readonly RunEntry[]): Verdict {
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const levels = fits.map((fit) => verdictOf(fit).level);
  const odd = fits.filter(({ warnings }) => warnings.some(({ code }) => code === 'ODD_GROUP')).length;
  const faults = Object.entries({
    'could not be made': entries.length - fits.length,
    rejected: fits.filter(({ annotations }) => annotations.acceptance?.passed === false).length,
    'unlike the others': odd,
    'not to be relied on': levels.filter((level) => level === 'bad').length - odd,
  }).filter(([, count]) => count > 0);
  const doubtful = levels.filter((level) => level === 'caution').length;
  const criteria = fits.map(acceptanceOf).find(Boolean)?.detail;
  const accepted = fits.filter(({ annotations }) => annotations.acceptance?.passed).length;
  const outcome = [['accepted', accepted], ...faults, ['with a reservation about the model', doubtful]]
    .filter(([, count]) => count !== 0)
    .map(([state, count]) => `${count} ${state}`)
    .join(', ');
  return {
    level: faults.length > 0 ? 'bad' : doubtful > 0 ? 'caution' : 'good',
    headline: `${plural(entries.length, 'calibration')}: ${outcome || 'no fault found'}.`,
    detail: `${criteria ?? 'No criteria of acceptance were applied.'} The pages of each calibration give the grounds.`,
  };
}
