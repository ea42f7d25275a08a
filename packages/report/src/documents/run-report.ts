import { html, type Markup, tableMarkup } from '../sections/markup.ts';
import { factsAndSignatures, verdictBox } from '../sections/summary.ts';
import { reportedTable } from '../tables/results.ts';
import {
  type RunEntry,
  runResultsTable,
  runTable,
  verdictOnInstruments,
  verdictOnSamples,
} from '../tables/run.ts';
import { acceptanceOf } from '../words/run.ts';
import { type Verdict, verdictOf } from '../words/verdict.ts';
import { plural } from '../words/wording.ts';
import { pageOf, sheet } from './page.ts';
import { calibrationSheet } from './report.ts';

const anchorOf = (index: number): string => `calibration-${index + 1}`;

/** A run is no better than the worst of its calibrations. */
function verdictOnRun(entries: readonly RunEntry[]): Verdict {
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const levels = fits.map((fit) => verdictOf(fit).level);
  const faults = Object.entries({
    'could not be made': entries.length - fits.length,
    rejected: fits.filter(({ annotations }) => annotations.acceptance?.passed === false).length,
    'not to be relied on': levels.filter((level) => level === 'bad').length,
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

function contents(entries: readonly RunEntry[]): Markup {
  const link = (i: number): string | undefined => entries[i].fit && `#${anchorOf(i)}`;
  return html`<h2>Contents</h2>${tableMarkup(runTable(entries), undefined, link)}`;
}

/** The calibrations of a run as one HTML file: a table of contents, one table of results, and then the report of each. */
export async function renderRunReport(entries: readonly RunEntry[]): Promise<string> {
  const { facts, provenance } = entries.find(({ fit }) => fit)?.fit?.annotations ?? {};
  const [file] = provenance?.files ?? [];
  const title = file ? `Run of ${file.name}` : 'Run';
  const results = runResultsTable(entries, (fit, samples, probability) =>
    reportedTable(fit, 'stimulus', 'Sample', samples, probability),
  );
  const summary = html`<h1>${title}</h1>
${[verdictOnInstruments(entries), verdictOnSamples(entries), verdictOnRun(entries)].map((verdict) => verdict && verdictBox(verdict, []))}${factsAndSignatures(facts)}
${contents(entries)}
${results && html`<h2>Samples</h2>${tableMarkup(results)}`}`;
  const sheets = [sheet(file ? html`Input SHA-256 <code>${file.sha256}</code>` : html`${title}`, summary)];
  for (const [i, entry] of entries.entries())
    if (entry.fit) sheets.push(await calibrationSheet(entry.fit, { readings: entry.readings }, anchorOf(i)));
  return pageOf(title, sheets);
}
