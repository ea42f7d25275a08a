import type { TextTable } from '../tables/text-table.ts';

/** HTML that is safe to include as it is. */
export interface Markup {
  readonly markup: string;
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function render(part: Part): string {
  if (part === false || part === undefined) return '';
  if (typeof part !== 'object')
    return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return 'markup' in part ? part.markup : part.map(render).join('');
}

/** A template in which everything but `Markup` is escaped. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return { markup: strings.reduce((whole, text, i) => whole + render(parts[i - 1]) + text) };
}

/** A short cell stays on one line. */
const cellMarkup = (cell: string, link: string | undefined): Markup => {
  const text = cell.length <= 16 ? html`<span>${cell}</span>` : html`${cell}`;
  return link ? html`<a href="${link}">${text}</a>` : text;
};

/** `marked` rows are bold, and a row's first cell may have a `link`. */
export function tableMarkup(
  { head, rows, wordy, note }: TextTable,
  marked?: (row: number) => boolean,
  link?: (row: number) => string | undefined,
): Markup {
  const kind = (j: number): Markup | false => wordy.includes(j) && html` class="words"`;
  const body = rows.map((row, i) => {
    const cells = row.map(
      (cell, j) => html`<td${kind(j)}>${cellMarkup(cell, j === 0 ? link?.(i) : undefined)}</td>`,
    );
    return html`<tr${marked?.(i) && html` class="marked"`}>${cells}</tr>\n`;
  });
  return html`<div class="scroll${rows.length <= 20 && ' whole'}" tabindex="0"><table><thead><tr>${head.map((cell, j) => html`<th${kind(j)}>${cell}</th>`)}</tr></thead><tbody>\n${body}</tbody></table></div>${note && html`<p class="note">${note}</p>`}`;
}

/** Says so if a table is cut short. */
export const partOf = (shown: number, all: number): Markup | false =>
  shown < all &&
  html`<p class="small">${shown} of ${all} are shown; the saved calibration holds them all.</p>`;

export const entry = (term: string, detail: Markup | string): Markup =>
  html`<dt>${term}</dt><dd>${detail}</dd>\n`;

/** The most samples, checks or exclusions that a report lists. */
export const MOST_RECORDS = 1000;
