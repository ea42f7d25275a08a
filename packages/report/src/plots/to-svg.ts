import * as Plot from '@observablehq/plot';
import { rounded, shortened } from '../words/wording.ts';
import type { Axis } from './axis.ts';
import { ticksOf } from './axis.ts';
import type { Drawing, Palette } from './drawing.ts';

/** Ticks in full, with no thousands separator that a reader could take for a decimal mark. */
const tickFormat = (value: number): string =>
  rounded(
    value,
    Math.abs(value) >= 1e7 && String(Math.abs(value)).replace(/0+$/, '').length <= 4 ? 4 : 13,
  ).replace('-', '−');

/** For an axis that is not linear, the options that label it in the user's unit. */
function labelsOf(axis: Axis, most: number): Plot.ScaleOptions {
  if (!axis.labels) return {};
  const ticks = ticksOf(axis, most);
  return {
    ticks: [...ticks.keys()],
    tickFormat: (at: number) => tickFormat(ticks.get(at) ?? Number.NaN),
    nice: false,
  };
}

/** The plot is one picture to a screen reader. A label is allowed only on an element with a role. */
function describe(svg: Element): void {
  svg.setAttribute('role', 'img');
  // linkedom leaves <, > and & in attributes as they are, which is not XML.
  svg.setAttribute('aria-label', svg.getAttribute('aria-label')?.replace(/[<>&]/g, ' ') ?? '');
  for (const part of svg.querySelectorAll('[aria-label]'))
    part.setAttribute('role', part.localName === 'g' ? 'group' : 'img');
}

/** What a drawing is laid out on. */
export interface Canvas {
  readonly width: number;
  readonly palette: Palette;
  readonly document: Document;
}

/** A drawing in its frame, over a horizontal axis that has this label. */
export function toSvg(
  { label, y, marks, height }: Drawing,
  x: Axis,
  xLabel: string,
  { width, palette, document }: Canvas,
): string {
  const options = (marginLeft: number, xTicks: number): Plot.PlotOptions => ({
    document,
    width,
    height,
    marginLeft,
    marginRight: 36,
    marginTop: 28,
    marginBottom: 46,
    inset: 8,
    ariaLabel: `${label} against ${xLabel}`,
    style: { fontSize: '12px', color: palette.ink, background: palette.paper },
    x: {
      label: shortened(xLabel, width / 8),
      labelAnchor: 'center',
      labelOffset: 38,
      labelArrow: 'none',
      tickFormat,
      ticks: xTicks,
      ...labelsOf(x, 1.5 * xTicks),
    },
    y: {
      label: shortened(label, width / 7.5),
      labelArrow: 'none',
      tickFormat,
      grid: true,
      nice: true,
      ...labelsOf(y, 12),
    },
    marks: [Plot.frame({ stroke: palette.frame }), ...marks],
  });
  // The margin and the number of ticks depend on how long the tick labels turn out, so it is drawn twice.
  const draft = Plot.plot(options(60, width / 90));
  const longest = (axis: string): number =>
    Math.max(
      1,
      ...Array.from(
        draft.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`),
        (tick) => tick.textContent?.length ?? 0,
      ),
    );
  const svg = Plot.plot(
    options(Math.max(60, 16 + 7.6 * longest('y')), Math.max(2, width / Math.max(90, 14 * longest('x')))),
  );
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.querySelector('style')?.remove();
  describe(svg);
  return svg.outerHTML
    .replace(/ (?:d|transform|c?[xy][12]?)="[^"]*"(?=[^<>]*>)/g, (attribute) =>
      attribute.replace(/(\.\d\d)\d+(?![\de])/g, '$1'),
    )
    .replaceAll('&nbsp;', '\u00a0');
}
