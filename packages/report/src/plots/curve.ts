import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { titleOf, unitOf, withUnit } from '../words/wording.ts';
import { type Axis, LINEAR, logarithmicAxis, transformedAxis } from './axis.ts';
import { type Drawing, type Palette, rowLabel, standardMarks } from './drawing.ts';
import { type BandPoint, bandOf, type Dot, dotsOf, MOST_BARS, MOST_DOTS } from './plot-data.ts';
import type { View } from './view.ts';

/** Beside a logarithmic stimulus, a response that grows more than this many times is logarithmic too. */
const WIDE = 20;

function responseAxis(
  fit: Fit,
  { lowest, correction }: View,
  band: readonly BandPoint[],
  dots: readonly Dot[],
): Axis {
  const { response } = fit.transforms;
  if (correction) return LINEAR;
  if (response) return transformedAxis(response, fit.responseRange);
  if (lowest === undefined) return LINEAR;
  const shown = [
    ...band.flatMap(({ low, high }) => [low, high]),
    ...dots.flatMap(({ y, uy }) => [y - uy, y + uy]),
  ];
  const excluded = (fit.annotations.excluded ?? []).slice(0, MOST_DOTS).map(({ y }) => y);
  const all = [...shown, ...excluded].filter(Number.isFinite);
  const smallest = Math.min(...dots.filter(({ x, y }) => x > 0 && y > 0).map(({ y }) => y));
  const [low, high] = [Math.min(...all), Math.max(...all)];
  // A band that all but touches zero would otherwise stretch the axis over decades with nothing in them.
  return high >= WIDE * smallest
    ? logarithmicAxis(low < smallest / 10 ? Math.min(0, low) : low, high, smallest)
    : LINEAR;
}

/** The standards, the curve and its band. As a correction, each response is taken from its stimulus. */
export function curveDrawing(fit: Fit, view: View, palette: Palette): Drawing {
  const dots = dotsOf(fit, MOST_DOTS);
  const band = bandOf(fit, view.x);
  const axis = responseAxis(fit, view, band, dots);
  const across = view.x.place;
  const up = (x: number, y: number): number => (view.correction ? x - y : axis.place(y));
  const line = band.map(({ x, y, low, high }) => ({
    x: across(x),
    y: up(x, y),
    low: up(x, low),
    high: up(x, high),
  }));
  const barred = dots.length > MOST_BARS ? [] : dots;
  const tall = barred.map((dot) => ({ ...dot, uy: view.correction ? Math.hypot(dot.ux, dot.uy) : dot.uy }));
  const excluded = (fit.annotations.excluded ?? []).slice(0, MOST_DOTS);
  return {
    label: view.correction
      ? withUnit('Correction', unitOf(fit, 'stimulus') || unitOf(fit, 'response'))
      : titleOf(fit, 'response'),
    y: axis,
    height: 330,
    marks: [
      view.correction ? Plot.ruleY([0], { stroke: palette.guide }) : undefined,
      Plot.areaY(line, { x: 'x', y1: 'low', y2: 'high', fill: palette.curve, fillOpacity: 0.2 }),
      Plot.line(line, { x: 'x', y: 'y', stroke: palette.curve, strokeWidth: 1.4 }),
      Plot.ruleX(
        tall.filter(({ uy }) => uy > 0),
        {
          x: ({ x }: Dot) => across(x),
          y1: ({ x, y, uy }: Dot) => up(x, y - uy),
          y2: ({ x, y, uy }: Dot) => up(x, y + uy),
          stroke: palette.ink,
        },
      ),
      Plot.ruleY(
        barred.filter(({ ux }) => ux > 0),
        {
          y: ({ x, y }: Dot) => up(x, y),
          x1: ({ x, ux }: Dot) => across(x - ux),
          x2: ({ x, ux }: Dot) => across(x + ux),
          stroke: palette.ink,
        },
      ),
      standardMarks(dots, view.x, ({ x, y }) => up(x, y), palette),
      Plot.dot(
        excluded.map(({ x, y, row }) => ({ x: across(x), y: up(x, y), row })),
        {
          x: 'x',
          y: 'y',
          symbol: 'times',
          r: 5,
          stroke: palette.alert,
          strokeWidth: 1.8,
          ariaLabel: rowLabel,
        },
      ),
    ],
  };
}
