import * as Plot from '@observablehq/plot';
import type { Fit } from '@polycal/fit';
import { judgingOf } from '../words/judging.ts';
import { titleOf, unitOf, withUnit } from '../words/wording.ts';
import { type Axis, LINEAR, logarithmicAxis, transformedAxis } from './axis.ts';
import { type Drawing, type Palette, rowLabel, standardMarks, toleranceMarks } from './drawing.ts';
import { bandOf, type Dot, dotsOf, MOST_BARS, MOST_DOTS } from './plot-data.ts';
import type { View } from './view.ts';

/** Beside a logarithmic stimulus, a response that grows more than this many times is logarithmic too. */
const WIDE = 20;

function responseAxis(fit: Fit, { lowest, correction }: View, dots: readonly Dot[]): Axis {
  const { response } = fit.transforms;
  if (correction) return LINEAR;
  if (response) return transformedAxis(response, fit.responseRange);
  if (lowest === undefined) return LINEAR;
  const excluded = (fit.annotations.excluded ?? []).slice(0, MOST_DOTS);
  const responses = [...dots, ...excluded].map(({ y }) => y);
  const smallest = Math.min(...dots.filter(({ x, y }) => x > 0 && y > 0).map(({ y }) => y));
  const [least, most] = [Math.min(...responses), Math.max(...responses)];
  if (!(most >= WIDE * smallest)) return LINEAR;
  // A band or a bar that reaches zero is cut off, or it would stretch the axis over decades with nothing in them.
  const floor = least > smallest / 100 ? least / 2 : Math.min(0, least) - smallest / 2;
  const axis = logarithmicAxis(floor, most, smallest);
  return { ...axis, floor, place: (y) => axis.place(Math.max(floor, y)) };
}

/** The standards, the curve and its band. As a correction, each response is taken from its stimulus. */
export function curveDrawing(fit: Fit, view: View, palette: Palette): Drawing {
  const dots = dotsOf(fit, MOST_DOTS);
  const band = bandOf(fit, view.x);
  const axis = responseAxis(fit, view, dots);
  const across = view.x.place;
  const up = (x: number, y: number): number => (view.correction ? x - y : axis.place(y));
  const line = band.map(({ x, y, low, high }) => ({
    x: across(x),
    y: y < (axis.floor ?? -Infinity) ? Number.NaN : up(x, y),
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
      toleranceMarks(
        judgingOf(fit, {})?.tolerance,
        band.map(({ x }) => x),
        view.x,
        palette,
      ),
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
