import { html, type Markup } from '../sections/markup.ts';
import { REPORT_STYLE } from './report-style.ts';

/** A part of a report that starts a page. It is laid out as a table, since browsers repeat a table's head on every page. */
export function sheet(runningHead: Markup, body: Markup, anchor?: string): Markup {
  return html`<section class="sheet"${anchor && html` id="${anchor}"`}><div class="running"><p>${runningHead}</p></div><div class="content">
${body}
</div></section>\n`;
}

export function pageOf(title: string, sheets: readonly Markup[]): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${{ markup: REPORT_STYLE }}</style></head><body><main>
${sheets}</main></body></html>
`.markup;
}
