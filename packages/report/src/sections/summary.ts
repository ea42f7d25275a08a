// What an assessor reads first.
import type { Annotations, ConvertOptions, Fit } from '@polycal/fit';
import { limitsTable } from '../tables/limits.ts';
import { remarksOn } from '../tables/remarks.ts';
import { convertedSamples, reportedTable } from '../tables/results.ts';
import { acceptanceOf, groundsOf } from '../words/run.ts';
import { type Verdict, verdictOf } from '../words/verdict.ts';
import { entry, html, type Markup, MOST_RECORDS, partOf, tableMarkup } from './markup.ts';

export function verdictBox({ level, headline, detail }: Verdict, points: readonly string[]): Markup {
  const list = points.length > 0 && html`<ul>${points.map((point) => html`<li>${point}</li>`)}</ul>`;
  return html`<div class="verdict ${level}"><strong>${headline}</strong><p>${detail}</p>\n${list}</div>\n`;
}

export function verdicts(fit: Fit): Markup {
  const { acceptance } = fit.annotations;
  const onRun = acceptanceOf(fit);
  const warnings = fit.warnings.map(({ message }) => message);
  return html`${acceptance && onRun && verdictBox(onRun, groundsOf(acceptance))}${verdictBox(verdictOf(fit), warnings)}`;
}

export function factsAndSignatures(facts: Annotations['facts'] = []): Markup {
  const lines = ['Performed by', 'Reviewed by'].map((role) => html`<p>${role}: name, signature and date</p>`);
  return html`${facts.length > 0 && html`<dl class="facts">${facts.map(({ key, value }) => entry(key, value))}</dl>`}
<div class="signatures">${lines}</div>`;
}

export function samplesSection(fit: Fit, options: ConvertOptions): Markup | false {
  const results = convertedSamples(fit, MOST_RECORDS, options);
  if (results.length === 0) return false;
  const table = tableMarkup(reportedTable(fit, 'stimulus', 'Sample', results, options.coverage));
  const remarks = remarksOn(results).map(({ message }) => html`<p class="note">${message}</p>\n`);
  return html`<h2>Samples</h2>${partOf(results.length, fit.annotations.samples?.length ?? 0)}${table}${remarks}`;
}

export function limitsSection(fit: Fit): Markup | undefined {
  const table = limitsTable(fit);
  return table && html`<h2>Limits</h2>${tableMarkup(table)}`;
}
