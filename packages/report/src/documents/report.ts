import type { ConvertOptions, Fit } from '@polycal/fit';
import { dataSections } from '../sections/data.ts';
import { figures } from '../sections/figures.ts';
import { html, type Markup } from '../sections/markup.ts';
import { modelSections } from '../sections/model.ts';
import { provenanceSection, savedFormOf } from '../sections/provenance.ts';
import { factsAndSignatures, limitsSection, samplesSection, verdicts } from '../sections/summary.ts';
import { optionsFor } from '../tables/results.ts';
import { assumptionsInWords, overviewOf } from '../words/assumptions.ts';
import { findingsOf } from '../words/findings.ts';
import { nameOf, oneLine } from '../words/wording.ts';
import { pageOf, sheet } from './page.ts';

/** How a report converts its samples. Each defaults to what the calibration's annotations say. */
export type ReportOptions = Pick<ConvertOptions, 'coverage' | 'extrapolate'>;

function titleOfReport(fit: Fit): string {
  const { group } = fit.annotations;
  const quantities = `${nameOf(fit, 'response')} against ${nameOf(fit, 'stimulus')}`;
  return group === undefined
    ? `Calibration of ${quantities}`
    : `${oneLine(group)}: calibration of ${quantities}`;
}

function findingsSection(fit: Fit): Markup | false {
  const findings = findingsOf(fit).map((finding) => html`<li>${finding}</li>`);
  return findings.length > 0 && html`<h2>What the cautious fit found</h2><ul>${findings}</ul>`;
}

/** The pages of one calibration. As part of a run it has an `anchor`, and the run's first page has the facts. */
export async function calibrationSheet(fit: Fit, given: ReportOptions, anchor?: string): Promise<Markup> {
  const options = optionsFor(fit, given);
  const saved = savedFormOf(fit);
  const body = html`<h1>${titleOfReport(fit)}</h1>
${verdicts(fit)}
<p>${overviewOf(fit)} ${assumptionsInWords(fit)}</p>
${anchor === undefined && factsAndSignatures(fit.annotations.facts)}
${samplesSection(fit, options)}
${limitsSection(fit)}
${findingsSection(fit)}
${await figures(fit)}
${dataSections(fit, saved)}
${modelSections(fit)}
${provenanceSection(fit, saved)}`;
  return sheet(html`Calibration id <code>${fit.id}</code>`, body, anchor);
}

/** The whole calibration as one HTML file that needs no script or network, and prints on A4. */
export async function renderReport(fit: Fit, options: ReportOptions = {}): Promise<string> {
  const { coverage, extrapolate } = options;
  return pageOf(titleOfReport(fit), [await calibrationSheet(fit, { coverage, extrapolate })]);
}
