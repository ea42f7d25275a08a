import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { nameOf, rounded, titleOf, unitOf, withUnit } from '../words/wording.ts';
import { bandOf, type Dot, dotsOf, MOST_DOTS, type PlotKind, readBackOf } from './plot-data.ts';

const [INK, BLUE, ORANGE, GREY] = ['#1c2430', '#1f5fa8', '#b8480a', '#6b7280'];

const rowLabel = ({ row }: { row?: number }): string => `Row ${row ?? ''}`;
const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

function dots(standards: Dot[], y: 'y' | 'residual'): Plot.Markish {
  const r = standards.length > 200 ? 1.5 : standards.length > 40 ? 2.4 : 3.2;
  return [
    Plot.dot(standards, { x: 'x', y, r, fill: INK, fillOpacity: 0.85, ariaLabel: rowLabel }),
    Plot.dot(
      standards.filter(({ suspect }) => suspect),
      { x: 'x', y, r: r + 4, stroke: ORANGE, ariaLabel: rowLabel },
    ),
  ];
}

function curveMarks(fit: Fit): Plot.Markish[] {
  const [standards, band] = [dotsOf(fit, MOST_DOTS), bandOf(fit)];
  const barred = standards.length > 200 ? [] : standards;
  return [
    Plot.areaY(band, { x: 'x', y1: 'low', y2: 'high', fill: BLUE, fillOpacity: 0.2 }),
    Plot.line(band, { x: 'x', y: 'y', stroke: BLUE, strokeWidth: 1.4 }),
    Plot.ruleX(
      barred.filter(({ uy }) => uy > 0),
      { x: 'x', y1: (d: Dot) => d.y - d.uy, y2: (d: Dot) => d.y + d.uy, stroke: INK },
    ),
    Plot.ruleY(
      barred.filter(({ ux }) => ux > 0),
      { y: 'y', x1: (d: Dot) => d.x - d.ux, x2: (d: Dot) => d.x + d.ux, stroke: INK },
    ),
    dots(standards, 'y'),
    Plot.dot((fit.annotations.excluded ?? []).slice(0, MOST_DOTS), {
      x: 'x',
      y: 'y',
      symbol: 'times',
      r: 5,
      stroke: ORANGE,
      strokeWidth: 1.8,
      ariaLabel: rowLabel,
    }),
  ];
}

function residualMarks(fit: Fit): Plot.Markish[] {
  return [
    Plot.ruleY([0], { stroke: BLUE }),
    Plot.ruleY([-2, 2], { stroke: GREY, strokeDasharray: '4 4' }),
    dots(dotsOf(fit, MOST_DOTS), 'residual'),
  ];
}

function uncertaintyMarks(fit: Fit): Plot.Markish[] {
  const line = readBackOf(fit);
  return [
    Plot.ruleY([0], { stroke: GREY }),
    Plot.line(line, {
      x: 'x',
      y: 'model',
      stroke: BLUE,
      strokeDasharray: fit.assumptions.knowsScatter ? '5 4' : undefined,
    }),
    Plot.line(line, { x: 'x', y: 'total', stroke: BLUE }),
  ];
}

/** Ticks in full, with no thousands separator that a reader could take for a decimal mark. */
const tickFormat = (value: number): string =>
  rounded(
    value,
    Math.abs(value) >= 1e7 && String(Math.abs(value)).replace(/0+$/, '').length <= 4 ? 4 : 13,
  ).replace('-', '−');

export function drawPlot(fit: Fit, kind: PlotKind, width: number, document: Document): string {
  const { label, marks, height } = {
    curve: { label: titleOf(fit, 'response'), marks: curveMarks, height: 330 },
    residuals: { label: 'Residual / its standard uncertainty', marks: residualMarks, height: 210 },
    uncertainty: {
      label: withUnit(
        `Standard uncertainty of ${shortened(nameOf(fit, 'stimulus'), 24)}`,
        unitOf(fit, 'stimulus'),
      ),
      marks: uncertaintyMarks,
      height: 210,
    },
  }[kind];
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
    },
    y: { label: shortened(label, width / 7.5), labelArrow: 'none', tickFormat, grid: true, nice: true },
    marks: [Plot.frame({ stroke: '#c9ced6' }), ...marks(fit)],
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
