import type { Fit } from '@polycal/fit';
import { budgetSection, chainSection } from '../sections/budgets.ts';
import { dataSections } from '../sections/data.ts';
import { digestOf, savedFormOf } from '../sections/digest.ts';
import { figures } from '../sections/figures.ts';
import { html, type Markup, MOST_RECORDS, tableMarkup } from '../sections/markup.ts';
import { modelSections } from '../sections/model.ts';
import { provenanceSection } from '../sections/provenance.ts';
import type { ReportOptions } from '../sections/report-options.ts';
import {
  correctionsSection,
  factsAndSignatures,
  limitsSection,
  readingsSection,
  samplesSection,
  verdictBox,
  verdicts,
} from '../sections/summary.ts';
import { instrumentConformity } from '../tables/instrument.ts';
import { precisionTable } from '../tables/precision.ts';
import type { Labelled } from '../tables/results.ts';
import { convertedSamples, optionsFor, samplesVerdict } from '../tables/results.ts';
import { assumptionsInWords, overviewOf } from '../words/assumptions.ts';
import { findingsOf, findingsTitle } from '../words/findings.ts';
import { nameOf, oneLine } from '../words/wording.ts';
import { pageOf, sheet } from './page.ts';

function titleOfReport(fit: Fit): string {
  const { group } = fit.annotations;
  const quantities = `${nameOf(fit, 'response')} against ${nameOf(fit, 'stimulus')}`;
  return group === undefined
    ? `Calibration of ${quantities}`
    : `${oneLine(group)}: calibration of ${quantities}`;
}

function findingsSection(fit: Fit): Markup | false {
  const findings = findingsOf(fit).map((finding) => html`<li>${finding}</li>`);
  const precision = precisionTable(fit);
  return (
    findings.length > 0 &&
    html`<h2>${findingsTitle(fit)}</h2><ul>${findings}</ul>${precision && tableMarkup(precision)}`
  );
}

/** The pages of one calibration. As part of a run it has an `anchor` and its samples converted, and the run's first page has the facts. */
export async function calibrationSheet(
  fit: Fit,
  given: ReportOptions,
  anchor?: string,
  converted?: readonly Labelled[],
): Promise<Markup> {
  const { coverage, extrapolate, u, readings, tolerance, rule } = given;
  const options = optionsFor(fit, { coverage, extrapolate });
  const samples = converted?.slice(0, MOST_RECORDS) ?? convertedSamples(fit, MOST_RECORDS, options);
  const saved = savedFormOf(fit);
  const digest = digestOf(fit, saved, { ...options, u, readings, tolerance, rule });
  const instrument = instrumentConformity(fit, { ...options, u, tolerance, rule });
  const judged = tolerance === undefined ? fit : fit.annotate({ tolerance: String(tolerance) });
  const conformities = [instrument?.statement, samplesVerdict(fit, options)].map(
    (verdict) => verdict && verdictBox(verdict, []),
  );
  const body = html`<h1>${titleOfReport(fit)}</h1>
${conformities}${verdicts(judged)}
<p>${overviewOf(fit)} ${assumptionsInWords(fit)}</p>
${anchor === undefined && factsAndSignatures(fit.annotations.facts)}
${samplesSection(fit, samples, options)}
${readingsSection(fit, readings, options.coverage)}
${correctionsSection(fit, { ...options, u }, instrument)}
${chainSection(fit)}
${budgetSection(fit, [...samples, ...(readings?.results ?? [])], options)}
${limitsSection(fit)}
${findingsSection(fit)}
${await figures(judged)}
${!fit.definition && dataSections(fit, saved)}
${modelSections(fit)}
${provenanceSection(fit, digest)}`;
  return sheet(
    html`Calibration id <code>${fit.id}</code>, record <code>${digest.hex.slice(0, 16)}</code>`,
    body,
    anchor,
  );
}

/** The whole calibration as one HTML file that needs no script or network, and prints on A4. */
export function renderReport(fit: Fit): Promise<string>;
/** The whole calibration as one HTML file, with options. */
export function renderReport(fit: Fit, options: ReportOptions | undefined): Promise<string>;
// Options have a signature of their own, so that `fits.map(renderReport)` compiles.
export async function renderReport(fit: Fit, options: ReportOptions = {}): Promise<string> {
  return pageOf(titleOfReport(fit), [await calibrationSheet(fit, options)]);
}
