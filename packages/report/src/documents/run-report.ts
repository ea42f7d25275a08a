import { html, type Markup, tableMarkup } from '../sections/markup.ts';
import { factsAndSignatures, verdictBox } from '../sections/summary.ts';
import { reportedTable } from '../tables/results.ts';
import {
  linesOfRun,
  type RunEntry,
  runResultsTable,
  verdictOnInstruments,
  verdictOnRun,
  verdictOnSamples,
} from '../tables/run.ts';
import { exceptionsAmong, hasManyGroups, spreadTable } from '../tables/spread.ts';
import { pageOf, sheet } from './page.ts';
import { calibrationSheet } from './report.ts';

const anchorOf = (index: number): string => `calibration-${index + 1}`;

function contents(entries: readonly RunEntry[]): Markup {
  const anchors = new Map(entries.map((entry, i) => [entry, entry.fit && `#${anchorOf(i)}`]));
  const listOf = (heading: string, listed: readonly RunEntry[]): Markup | false =>
    listed.length > 0 &&
    html`<h2>${heading}</h2>${tableMarkup(linesOfRun(listed, false), undefined, (i) => anchors.get(listed[i]))}`;
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const summary =
    hasManyGroups(entries) &&
    html`<h2>Spread</h2>${tableMarkup(spreadTable(fits))}${listOf('Exceptions', exceptionsAmong(entries))}`;
  return html`${summary}${listOf('Contents', entries)}`;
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
    if (entry.fit)
      sheets.push(
        await calibrationSheet(entry.fit, { readings: entry.readings }, anchorOf(i), entry.samples),
      );
  return pageOf(title, sheets);
}
