import type { Fit } from '@polycal/fit';
import { candidatesTable } from '../tables/candidates.ts';
import { basisInWords, coefficientsTable, equationOf, powersAreUsable } from '../tables/coefficients.ts';
import type { TextTable } from '../tables/text-table.ts';
import { symbolOf } from '../words/variables.ts';
import { titleOf } from '../words/wording.ts';
import { html, type Markup, tableMarkup } from './markup.ts';

/** Correlations of more terms than this do not fit beside the coefficients on A4. */
const MOST_CORRELATIONS_BESIDE = 6;
const CORRELATIONS_ACROSS = 11;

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

/** A browser may break a line after the minus sign of an exponent. */
const unbroken = (text: string): (Markup | string)[] =>
  text
    .split(/(\S*\de[-+]\d\S*)/)
    .map((part, i) => (i % 2 === 1 ? html`<span class="unbroken">${part}</span>` : part));

export function modelSections(fit: Fit): Markup {
  const tried =
    !fit.definition &&
    html`<h2>Degrees tried</h2>${tableMarkup(candidatesTable(fit), (i) => fit.candidates[i].selected)}`;
  return html`${tried}
<h2>Coefficients</h2><p class="small">x is ${titleOf(fit, 'stimulus')} and y is ${titleOf(fit, 'response')}. Keep every digit: rounded coefficients do not reproduce the curve. The columns headed by terms are correlations.</p>
<p class="equation"><code>${unbroken(equationOf(fit))}</code></p>${fit.definition?.inverse && html`<p class="small">The tables are of that curve turned round.</p>`}
<h3>In powers of ${symbolOf(fit, 'stimulus')}</h3>${!powersAreUsable(fit) && html`<p class="small">For the record only: in double precision these cannot reproduce the curve.</p>`}${coefficients(fit, 'power')}
<h3>As a series</h3><p class="small">${symbolOf(fit, 'response')} is the sum of each coefficient times its term,<br>${unbroken(basisInWords(fit, symbolOf(fit, 'stimulus')))}.</p>${coefficients(fit, 'series')}`;
}
