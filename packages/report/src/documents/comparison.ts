import { LIGHT } from '../plots/drawing.ts';
import { documentToDrawIn } from '../plots/render-plot.ts';
import type { Markup } from '../sections/markup.ts';
import { html, tableMarkup } from '../sections/markup.ts';
import { factsAndSignatures, verdictBox } from '../sections/summary.ts';
import { changesTable, comparedTable } from '../tables/changes.ts';
import type { Compared } from '../words/compared.ts';
import { newestOf, verdictsOfComparison } from '../words/compared.ts';
import { nameOf, rounded, unitOf } from '../words/wording.ts';
import { formatTable } from './format-table.ts';
import { pageOf, sheet } from './page.ts';
import type { Voice } from './text.ts';

/** A comparison in plain text: its verdicts, and the table of changes. Its `notes` are left to the caller. */
export function formatComparison(compared: Compared, voice: Voice = {}): string {
  const table = changesTable(compared);
  const verdicts = verdictsOfComparison(compared).map(
    (verdict) => `${voice.headline?.(verdict) ?? verdict.headline}\n${verdict.detail}`,
  );
  return [...verdicts, `${formatTable(table)}\n${table.note}`].join('\n\n');
}

async function figuresOf(compared: Compared): Promise<Markup> {
  // The plotting library takes most of a second to load, so only those who plot pay for it.
  const { drawChange, drawHistory } = await import('../plots/draw-comparison.ts');
  const canvas = { width: 680, palette: LIGHT, document: await documentToDrawIn() };
  const { history, due } = compared.comparison;
  const dashed = compared.options.tolerance !== undefined && ' The dashed lines are the tolerance.';
  const unit = unitOf(newestOf(compared), 'stimulus');
  return html`<figure><h2>Change</h2>${{ markup: drawChange(compared, canvas) }}<figcaption>The instrument has changed if the band leaves out zero anywhere.${dashed}</figcaption></figure>
${
  history &&
  html`<figure><h2>History at ${rounded(history.stimulus, 4)} ${unit}</h2>${{ markup: drawHistory(compared, history, canvas) }}<figcaption>Each point is a calibration, and the band is the interval of the line through them.${dashed}${Boolean(due) && ' The upright line is the due date.'}</figcaption></figure>`
}`;
}

/** A comparison as one HTML file that needs no script or network, and prints on A4. */
export async function renderComparison(compared: Compared): Promise<string> {
  const fit = newestOf(compared);
  const title = `Comparison of calibrations of ${nameOf(fit, 'response')} against ${nameOf(fit, 'stimulus')}`;
  const body = html`<h1>${title}</h1>
${verdictsOfComparison(compared).map((verdict) => verdictBox(verdict, []))}${factsAndSignatures()}
<h2>Changes</h2>${tableMarkup(changesTable(compared))}${compared.comparison.notes.map((note) => html`<p class="note">${note}</p>`)}
<h2>Calibrations</h2>${tableMarkup(comparedTable(compared))}
${await figuresOf(compared)}`;
  return pageOf(title, [sheet(html`Newest calibration id <code>${fit.id}</code>`, body)]);
}
