// What an assessor reads first.

import type { Annotations, ConvertOptions, Fit } from '@polycal/fit';
import { type CorrectionOptions, corrections, correctionsTable } from '../tables/corrections.ts';
import type { InstrumentConformity } from '../tables/instrument.ts';
import { limitsTable } from '../tables/limits.ts';
import { measuredErrorsTable } from '../tables/measured-errors.ts';
import { remarksOn } from '../tables/remarks.ts';
import { type FurtherReadings, type Labelled, reportedTable } from '../tables/results.ts';
import { withReasons } from '../words/remedies.ts';
import { acceptanceOf, groundsOf, pointingToTolerance } from '../words/run.ts';
import { sharesUnit } from '../words/same-unit.ts';
import { type Verdict, verdictOf } from '../words/verdict.ts';
import { entry, html, type Markup, partOf, tableMarkup } from './markup.ts';

export function verdictBox({ level, headline, detail }: Verdict, points: readonly string[]): Markup {
  const list = points.length > 0 && html`<ul>${points.map((point) => html`<li>${point}</li>`)}</ul>`;
  return html`<div class="verdict ${level}"><strong>${headline}</strong><p>${detail}</p>\n${list}</div>\n`;
}

export function verdicts(fit: Fit): Markup {
  const { acceptance } = fit.annotations;
  const onRun = acceptanceOf(fit);
  const warnings = fit.warnings.map(withReasons);
  return html`${acceptance && onRun && verdictBox(onRun, groundsOf(pointingToTolerance(fit, acceptance)))}${verdictBox(verdictOf(fit), warnings)}`;
}

export function factsAndSignatures(facts: Annotations['facts'] = []): Markup {
  const lines = ['Performed by', 'Reviewed by'].map((role) => html`<p>${role}: name, signature and date</p>`);
  return html`${facts.length > 0 && html`<dl class="facts">${facts.map(({ key, value }) => entry(key, value))}</dl>`}
<div class="signatures">${lines}</div>`;
}

const remarksBelow = (results: readonly Labelled[]): Markup[] =>
  remarksOn(results).map((remark) => html`<p class="note">${withReasons(remark)}</p>\n`);

export function samplesSection(
  fit: Fit,
  results: readonly Labelled[],
  options: ConvertOptions,
): Markup | false {
  if (results.length === 0) return false;
  const table = tableMarkup(reportedTable(fit, 'stimulus', 'Sample', results, options.coverage));
  return html`<h2>Samples</h2>${partOf(results.length, fit.annotations.samples?.length ?? 0)}${table}${remarksBelow(results)}`;
}

export function readingsSection(
  fit: Fit,
  readings: FurtherReadings | undefined,
  coverage: number | undefined,
): Markup | false {
  if (!readings?.results.length) return false;
  const table = tableMarkup(reportedTable(fit, readings.wanted, 'Label', readings.results, coverage));
  return html`<h2>Further readings</h2>${table}${remarksBelow(readings.results)}`;
}

export function correctionsSection(
  fit: Fit,
  options: CorrectionOptions,
  instrument: InstrumentConformity | undefined,
): Markup | false {
  if (!instrument && !sharesUnit(fit)) return false;
  const table = correctionsTable(fit, instrument?.rows ?? corrections(fit, options), options);
  const { errors = [] } = instrument ?? {};
  const measured =
    errors.length > 0 && html`<h2>Errors as measured</h2>${tableMarkup(measuredErrorsTable(fit, errors))}`;
  return html`<h2>Corrections</h2>${tableMarkup(table)}${measured}`;
}

export function limitsSection(fit: Fit): Markup | undefined {
  const table = limitsTable(fit);
  return table && html`<h2>Limits</h2>${tableMarkup(table)}`;
}
