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

export function tableMarkup(
  { head, rows, wordy }: TextTable,
  marked: (row: number) => boolean = () => false,
): Markup {
  const kind = (j: number): Markup | false => wordy.includes(j) && html` class="words"`;
  const body = rows.map(
    (row, i) =>
      html`<tr${marked(i) && html` class="marked"`}>${row.map((cell, j) => html`<td${kind(j)}>${cell.length <= 16 ? html`<span>${cell}</span>` : cell}</td>`)}</tr>\n`,
  );
  return html`<div class="scroll${rows.length <= 20 && ' whole'}"><table><thead><tr>${head.map((cell, j) => html`<th${kind(j)}>${cell}</th>`)}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}
