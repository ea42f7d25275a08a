import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { bandOf, type Dot, dotsOf, MOST_DOTS, readBackOf } from './plot-data.ts';

export const INK = '#1c2430';
const [BLUE, ORANGE, GREY] = ['#1f5fa8', '#b8480a', '#6b7280'];

const rowLabel = ({ row }: { row?: number }): string => `Row ${row ?? ''}`;

/** Where values in the user's units stand on the two axes. */
interface Places {
  x(value: number): number;
  y(value: number): number;
}

function dots(standards: Dot[], at: Places, y: (dot: Dot) => number): Plot.Markish {
  const r = standards.length > 200 ? 1.5 : standards.length > 40 ? 2.4 : 3.2;
  const x = (dot: Dot): number => at.x(dot.x);
  return [
    Plot.dot(standards, { x, y, r, fill: INK, fillOpacity: 0.85, ariaLabel: rowLabel }),
    Plot.dot(
      standards.filter(({ suspect }) => suspect),
      { x, y, r: r + 4, stroke: ORANGE, ariaLabel: rowLabel },
    ),
  ];
}

export function curveMarks(fit: Fit, at: Places): Plot.Markish[] {
  const standards = dotsOf(fit, MOST_DOTS);
  const barred = standards.length > 200 ? [] : standards;
  const placed = <T extends { x: number; y: number }>(point: T): T => ({
    ...point,
    x: at.x(point.x),
    y: at.y(point.y),
  });
  const band = bandOf(fit).map((point) => ({
    ...placed(point),
    low: at.y(point.low),
    high: at.y(point.high),
  }));
  return [
    Plot.areaY(band, { x: 'x', y1: 'low', y2: 'high', fill: BLUE, fillOpacity: 0.2 }),
    Plot.line(band, { x: 'x', y: 'y', stroke: BLUE, strokeWidth: 1.4 }),
    Plot.ruleX(
      barred.filter(({ uy }) => uy > 0),
      {
        x: (d: Dot) => at.x(d.x),
        y1: (d: Dot) => at.y(d.y - d.uy),
        y2: (d: Dot) => at.y(d.y + d.uy),
        stroke: INK,
      },
    ),
    Plot.ruleY(
      barred.filter(({ ux }) => ux > 0),
      {
        y: (d: Dot) => at.y(d.y),
        x1: (d: Dot) => at.x(d.x - d.ux),
        x2: (d: Dot) => at.x(d.x + d.ux),
        stroke: INK,
      },
    ),
    dots(standards, at, (dot) => at.y(dot.y)),
    Plot.dot((fit.annotations.excluded ?? []).slice(0, MOST_DOTS).map(placed), {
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

export function residualMarks(fit: Fit, at: Places): Plot.Markish[] {
  return [
    Plot.ruleY([0], { stroke: BLUE }),
    Plot.ruleY([-2, 2], { stroke: GREY, strokeDasharray: '4 4' }),
    dots(dotsOf(fit, MOST_DOTS), at, (dot) => dot.residual),
  ];
}

/** Under a logarithm an uncertainty is nearly in proportion to its stimulus, and shows only as a percentage of it. */
export const inPercent = ({ transforms }: Fit): boolean =>
  transforms.stimulus?.name === 'ln' || transforms.stimulus?.name === 'log10';

export function uncertaintyMarks(fit: Fit, at: Places): Plot.Markish[] {
  const line = readBackOf(fit).map(({ x, model, total }) => {
    const factor = inPercent(fit) ? 100 / x : 1;
    return { x: at.x(x), model: factor * model, total: factor * total };
  });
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
