import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { nameOf, type Quantity, rounded, titleOf, unitOf, withUnit } from '../words/wording.ts';
import { placeOn, ticksOf } from './axis.ts';
import { curveMarks, INK, inPercent, residualMarks, uncertaintyMarks } from './marks.ts';
import type { PlotKind } from './plot-data.ts';

const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** Ticks in full, with no thousands separator that a reader could take for a decimal mark. */
const tickFormat = (value: number): string =>
  rounded(
    value,
    Math.abs(value) >= 1e7 && String(Math.abs(value)).replace(/0+$/, '').length <= 4 ? 4 : 13,
  ).replace('-', '−');

/** For a transformed variable, the options that label its axis in the user's unit. */
function transformedTicks(fit: Fit, quantity: Quantity, most: number): Plot.ScaleOptions {
  const transform = fit.transforms[quantity];
  if (!transform) return {};
  const ticks = ticksOf(transform, quantity === 'stimulus' ? fit.domain : fit.responseRange, most);
  return {
    ticks: [...ticks.keys()],
    tickFormat: (at: number) => tickFormat(ticks.get(at) ?? Number.NaN),
    nice: false,
  };
}

export function drawPlot(fit: Fit, kind: PlotKind, width: number, document: Document): string {
  const { label, marks, height } = {
    curve: { label: titleOf(fit, 'response'), marks: curveMarks, height: 330 },
    residuals: { label: 'Residual / its standard uncertainty', marks: residualMarks, height: 210 },
    uncertainty: {
      label: withUnit(
        `Standard uncertainty of ${shortened(nameOf(fit, 'stimulus'), 24)}`,
        inPercent(fit) ? '%' : unitOf(fit, 'stimulus'),
      ),
      marks: uncertaintyMarks,
      height: 210,
    },
  }[kind];
  const at = { x: placeOn(fit.transforms.stimulus), y: placeOn(fit.transforms.response) };
  const options = (marginLeft: number, xTicks: number): Plot.PlotOptions => ({
    document,
    width,
    height,
    marginLeft,
    marginRight: 36,
    marginTop: 28,
    marginBottom: 46,
    inset: 8,
    ariaLabel: `${label} against ${titleOf(fit, 'stimulus')}`,
    style: { fontSize: '12px', color: INK, background: 'white' },
    x: {
      label: shortened(titleOf(fit, 'stimulus'), width / 8),
      labelAnchor: 'center',
      labelOffset: 38,
      labelArrow: 'none',
      tickFormat,
      ticks: xTicks,
      ...transformedTicks(fit, 'stimulus', 1.5 * xTicks),
    },
    y: {
      label: shortened(label, width / 7.5),
      labelArrow: 'none',
      tickFormat,
      grid: true,
      nice: true,
      ...(kind === 'curve' && transformedTicks(fit, 'response', 12)),
    },
    marks: [Plot.frame({ stroke: '#c9ced6' }), ...marks(fit, at)],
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
  svg.setAttribute('role', 'img');
  svg.querySelector('style')?.remove();
  // linkedom leaves <, > and & in attributes as they are, which is not XML.
  svg.setAttribute('aria-label', svg.getAttribute('aria-label')?.replace(/[<>&]/g, ' ') ?? '');
  return svg.outerHTML
    .replace(/ (?:d|transform|c?[xy][12]?)="[^"]*"(?=[^<>]*>)/g, (attribute) =>
      attribute.replace(/(\.\d\d)\d+(?![\de])/g, '$1'),
    )
    .replaceAll('&nbsp;', '\u00a0');
}
