import * as Plot from '@observablehq/plot';
import type { ChangePoint, History } from '@polycal/compare';
import type { Compared } from '../words/compared.ts';
import { newestOf, toleranceOf } from '../words/compared.ts';
import { titleOf, unitOf, withUnit } from '../words/wording.ts';
import { LINEAR, transformedAxis } from './axis.ts';
import { toleranceMarks } from './drawing.ts';
import type { Canvas } from './to-svg.ts';
import { toSvg } from './to-svg.ts';

const labelOf = (compared: Compared, what: string): string =>
  withUnit(what, unitOf(newestOf(compared), 'stimulus'));

/** The change across the common range, with its band and any tolerance. */
export function drawChange(compared: Compared, canvas: Canvas): string {
  const { palette } = canvas;
  const { band } = compared.comparison;
  const fit = newestOf(compared);
  const stimuli = band.map(({ stimulus }) => stimulus);
  const axis = fit.transforms.stimulus
    ? transformedAxis(fit.transforms.stimulus, [stimuli[0], stimuli[stimuli.length - 1]])
    : LINEAR;
  const x = ({ stimulus }: ChangePoint): number => axis.place(stimulus);
  const marks = [
    Plot.ruleY([0], { stroke: palette.guide }),
    toleranceMarks(toleranceOf(compared), stimuli, axis, palette),
    Plot.areaY(band, { x, y1: 'low', y2: 'high', fill: palette.curve, fillOpacity: 0.2 }),
    Plot.line(band, { x, y: 'change', stroke: palette.curve, strokeWidth: 1.4 }),
  ];
  return toSvg(
    { label: labelOf(compared, 'Change'), y: LINEAR, height: 260, marks },
    axis,
    titleOf(fit, 'stimulus'),
    canvas,
  );
}

/** A date as a year with its fraction. */
function yearOf(date: string): number {
  const year = Number(date.slice(0, 4));
  const [start, end] = [year, year + 1].map((each) => Date.UTC(each, 0));
  return year + (Date.parse(date) - start) / (end - start);
}

/** The calibrations of a history against time, with their line, any tolerance and the due date. */
export function drawHistory(
  compared: Compared,
  { stimulus, calibrations, line }: History,
  canvas: Canvas,
): string {
  const { palette } = canvas;
  const { due } = compared.comparison;
  const limit = toleranceOf(compared)?.at(stimulus);
  const x = ({ date }: { date: string }): number => yearOf(date);
  const marks = [
    Plot.ruleY([0], { stroke: palette.guide }),
    Plot.ruleY(limit === undefined ? [] : [-limit, limit], { stroke: palette.alert, strokeDasharray: '7 4' }),
    Plot.areaY(line, { x, y1: 'low', y2: 'high', fill: palette.curve, fillOpacity: 0.2 }),
    Plot.line(line, { x, y: 'change', stroke: palette.curve, strokeWidth: 1.4 }),
    Plot.ruleX(due ? [yearOf(due)] : [], { stroke: palette.ink }),
    Plot.dot(calibrations, { x, y: 'change', r: 3.2, fill: palette.ink }),
  ];
  return toSvg(
    { label: labelOf(compared, 'Change from the newest'), y: LINEAR, height: 260, marks },
    LINEAR,
    'Year',
    canvas,
  );
}
