import type { ConvertOptions } from '@polycal/fit';
import { convertReading, type Fit } from '@polycal/fit';
import { budgetTable } from '../tables/budget.ts';
import { chainTable } from '../tables/chain.ts';
import type { Labelled } from '../tables/results.ts';
import { roundStep } from '../words/round-values.ts';
import { evenlyOver } from '../words/variables.ts';
import { oneLine, unitOf } from '../words/wording.ts';
import type { Markup } from './markup.ts';
import { html, tableMarkup } from './markup.ts';

const MOST_BUDGETS = 5;

/** A calibration with no results shows the budget of one reading in the middle of its range. */
function inTheMiddle(fit: Fit, options: ConvertOptions): Labelled {
  const [, middle] = evenlyOver(fit, 'response', 2);
  const step = roundStep((fit.responseRange[1] - fit.responseRange[0]) / 20 || 1);
  const round = Number((Math.round(middle / step) * step).toPrecision(14));
  const reading = Math.abs(round - middle) < Math.abs(middle) / 2 ? round : Number(middle.toPrecision(2));
  const unit = unitOf(fit, 'response');
  return [
    `A reading of ${reading}${unit && ` ${unit}`}`,
    convertReading(fit, 'stimulus', [reading], options),
  ];
}

/** The budgets of the first results of a report. */
export function budgetSection(fit: Fit, all: readonly Labelled[], options: ConvertOptions): Markup | false {
  const results = all.filter(([, { estimate }]) => estimate);
  const shown = results.length > 0 ? spread(results) : [inTheMiddle(fit, options)];
  const tables = shown.flatMap(([label, conversion]) => {
    const table = budgetTable(fit, conversion);
    return table ? [html`<h3>${oneLine(label)}</h3>${tableMarkup(table)}\n`] : [];
  });
  const part =
    shown.length < results.length &&
    html`<p class="small">These are the budgets of ${shown.length} of the ${results.length} results: the least, the median and the greatest.</p>`;
  return tables.length > 0 && html`<h2>Uncertainty budget</h2>${part}${tables}`;
}

/** All of a few results. Of many, those that span them. */
function spread(results: readonly Labelled[]): readonly Labelled[] {
  if (results.length <= MOST_BUDGETS) return results;
  const sorted = results.toSorted(([, a], [, b]) => (a.row.value ?? 0) - (b.row.value ?? 0));
  return [0, sorted.length >> 1, sorted.length - 1].map((i) => sorted[i]);
}

export function chainSection(fit: Fit): Markup | undefined {
  const table = chainTable(fit);
  return table && html`<h2>Chain of references</h2>${tableMarkup(table)}`;
}
