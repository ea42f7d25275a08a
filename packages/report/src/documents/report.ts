import type { Fit } from '@polycal/fit';
import { MOST_DOTS, type PlotKind, shownIndices } from '../plots/plot-data.ts';
import { renderPlot } from '../plots/render-plot.ts';
import { candidatesTable } from '../tables/candidates.ts';
import { basisInWords, coefficientsTable, equationOf, powersAreUsable } from '../tables/coefficients.ts';
import { excludedTable } from '../tables/excluded.ts';
import { convertedSamples, remarksOn, resultsTable } from '../tables/results.ts';
import type { TextTable } from '../tables/text-table.ts';
import { assumptionsInWords } from '../words/assumptions.ts';
import { findingsOf } from '../words/findings.ts';
import { pointScale, responseUncertaintyOf } from '../words/scatter.ts';
import { symbolOf } from '../words/variables.ts';
import { verdictOf } from '../words/verdict.ts';
import { nameOf, oneLine, rounded, roundedTo, titleOf, unitOf, withUnit } from '../words/wording.ts';
import { html, type Markup, tableMarkup } from './markup.ts';
import { REPORT_STYLE } from './report-style.ts';
import { overviewOf } from './text.ts';

const MOST_ROWS = 200;
const MOST_RECORDS = 1000;
/** Correlations of more terms than this do not fit beside the coefficients on A4. */
const MOST_CORRELATIONS_BESIDE = 6;
const CORRELATIONS_ACROSS = 11;

const partOf = (shown: number, all: number): Markup | false =>
  shown < all &&
  html`<p class="small">${shown} of ${all} are shown; the saved calibration holds them all.</p>`;

async function figures(fit: Fit): Promise<Markup[]> {
  const count = fit.standards.x.length;
  const marks = [
    count > MOST_DOTS && `A spread of the ${count} points is drawn, with the largest residuals among them.`,
    fit.diagnostics().suspects.length > 0 && 'Ringed points are unusually far from the curve.',
  ];
  const captions: [PlotKind, string, (string | false)[]][] = [
    [
      'curve',
      'Standards and curve',
      [
        count <= 200 && 'Bars are one standard uncertainty; they and the band may be too small to see.',
        'The band is the 95 % interval of the curve.',
        ...marks,
        Boolean(fit.annotations.excluded?.length) && 'Crosses are excluded standards.',
      ],
    ],
    [
      'residuals',
      'Weighted residuals',
      ['For a good model they show no pattern, and about 19 in 20 lie between the dashed lines.', ...marks],
    ],
    [
      'uncertainty',
      'Uncertainty across the range',
      [
        fit.assumptions.knowsScatter
          ? 'Solid: a value read back from one reading. Dashed: the part due to the calibration.'
          : 'The part due to the calibration. The uncertainty of a reading adds to it.',
      ],
    ],
  ];
  return Promise.all(
    captions.map(
      async ([kind, title, notes]) =>
        html`<figure><h2>${title}</h2>${{ markup: await renderPlot(fit, kind) }}<figcaption>${notes.filter(Boolean).join(' ')}</figcaption></figure>\n`,
    ),
  );
}

function coefficients(fit: Fit, form: 'power' | 'series'): Markup[] {
  const table = coefficientsTable(fit, form, true);
  if (fit.degree < MOST_CORRELATIONS_BESIDE) return [tableMarkup(table)];
  const columns = (from: number, to: number, skip: number): TextTable => ({
    head: [from === 1 ? table.head[0] : 'Correlation', ...table.head.slice(from, to)],
    rows: table.rows.slice(skip).map((row) => [row[0], ...row.slice(from, to)]),
    wordy: [0],
  });
  const starts = Array.from(
    { length: Math.ceil((fit.degree + 1) / CORRELATIONS_ACROSS) },
    (_, k) => k * CORRELATIONS_ACROSS,
  );
  return [
    columns(1, 3, 0),
    ...starts.map((start) => columns(3 + start, 3 + start + CORRELATIONS_ACROSS, start)),
  ].map((part) => tableMarkup(part));
}

function standardsReadBack(fit: Fit): Markup {
  const { x, y } = fit.standards;
  const { rows, labels } = fit.annotations;
  const { weightedResiduals, suspects } = fit.diagnostics();
  const shown = shownIndices(fit, MOST_ROWS);
  const scale = pointScale(fit);
  const own = shown.map((i) => responseUncertaintyOf(fit, i));
  const back = fit.stimulusBatch(
    shown.map((i) => y[i]),
    own,
  );
  const unit = unitOf(fit, 'stimulus');
  const table: TextTable = {
    head: [
      'Row',
      ...(labels ? ['Label'] : []),
      titleOf(fit, 'stimulus'),
      titleOf(fit, 'response'),
      withUnit('Read back', unit),
      'Standard uncertainty',
      'Difference',
      'Weighted residual',
    ],
    rows: shown.map((i, k) => {
      const [value, u] = [back.values[k], back.uncertainties[k]];
      const residual = scale > 0 ? roundedTo(weightedResiduals[i] / scale, 1, 3) : '–';
      return [
        String(rows?.[i] ?? i + 1),
        ...(labels ? [oneLine(labels[i])] : []),
        rounded(x[i], 12),
        rounded(y[i], 12),
        roundedTo(value, u),
        roundedTo(u, u),
        roundedTo(value - x[i], u),
        residual,
      ];
    }),
    wordy: labels ? [1] : [],
  };
  const suspect = new Set(suspects);
  return html`${partOf(shown.length, x.length)}${tableMarkup(table, (k) => suspect.has(shown[k]))}`;
}

function samples(fit: Fit): Markup | false {
  const results = convertedSamples(fit, MOST_RECORDS);
  if (results.length === 0) return false;
  const table = tableMarkup(resultsTable(fit, 'stimulus', 'Sample', results));
  const remarks = remarksOn(results).map(({ message }) => html`<p class="small">${message}</p>\n`);
  return html`<h2>Samples</h2>${partOf(results.length, fit.annotations.samples?.length ?? 0)}${table}${remarks}`;
}

function excluded(fit: Fit): Markup | false {
  const count = fit.annotations.excluded?.length ?? 0;
  if (count === 0) return false;
  return html`<h2>Excluded standards</h2><p class="small">These were left out of the fit on request.</p>${partOf(Math.min(MOST_RECORDS, count), count)}${tableMarkup(excludedTable(fit, MOST_RECORDS))}`;
}

function provenance(fit: Fit): Markup {
  const { files = [], options, software, notes = [] } = fit.annotations.provenance ?? {};
  const quoted = options?.map((option) =>
    /^[\w.,:/=%^+-]+$/.test(option) ? option : `'${option.replaceAll("'", "'\\''")}'`,
  );
  const entry = (term: string, detail: Markup | string): Markup => html`<dt>${term}</dt><dd>${detail}</dd>\n`;
  return html`<dl>${files.map(({ name, sha256 }) => entry('Input', html`${name}<br>SHA-256 <code>${sha256}</code>`))}
${quoted && entry('Options', quoted.length > 0 ? html`<code>${quoted.join(' ')}</code>` : 'none')}${software && entry('Software', software)}
${entry('Calibration id', html`<code>${fit.id}</code>`)}${notes.map((note) => entry('Note', note))}
${entry('Method', `Least squares on a Chebyshev series, following the method of ISO/TS 28038. Uncertainties ${fit.caution?.allowance ? 'allow for the first term left out' : 'are conditional on the chosen degree'}.`)}</dl>`;
}

/** The whole calibration as one HTML file that needs no script or network, and prints on A4. */
export async function renderReport(fit: Fit): Promise<string> {
  const { level, headline, detail } = verdictOf(fit);
  const title = `Calibration of ${nameOf(fit, 'response')} against ${nameOf(fit, 'stimulus')}`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${{ markup: REPORT_STYLE }}</style></head><body>
<h1>${title}</h1>
<div class="verdict ${level}"><strong>${headline}</strong><p>${detail}</p>
${fit.warnings.length > 0 && html`<ul>${fit.warnings.map(({ message }) => html`<li>${message}</li>`)}</ul>`}</div>
<p>${overviewOf(fit)} ${assumptionsInWords(fit)}</p>
${fit.caution !== null && html`<h2>What the cautious fit found</h2><ul>${findingsOf(fit).map((finding) => html`<li>${finding}</li>`)}</ul>`}
${await figures(fit)}
<h2>Degrees tried</h2>${tableMarkup(candidatesTable(fit), (i) => fit.candidates[i].selected)}
<h2>Coefficients</h2><p class="small">x is ${titleOf(fit, 'stimulus')} and y is ${titleOf(fit, 'response')}. Keep every digit: rounded coefficients do not reproduce the curve. The columns headed by terms are correlations.</p>
<p><code>${equationOf(fit)}</code></p>
<h3>In powers of ${symbolOf(fit, 'stimulus')}</h3>${!powersAreUsable(fit) && html`<p class="small">For the record only: in double precision these cannot reproduce the curve.</p>`}${coefficients(fit, 'power')}
<h3>As a series</h3><p class="small">${symbolOf(fit, 'response')} is the sum of each coefficient times its term,<br>${basisInWords(fit, symbolOf(fit, 'stimulus'))}.</p>${coefficients(fit, 'series')}
<h2>Standards read back</h2>${standardsReadBack(fit)}
${samples(fit)}
${excluded(fit)}
<h2>To repeat this calibration</h2>${provenance(fit)}
</body></html>
`.markup;
}
