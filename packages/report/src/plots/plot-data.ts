import type { Fit, Pattern } from '@polycal/fit';
import { shownIndices } from '../tables/shown-standards.ts';
import { pointScale, responseUncertaintyOf } from '../words/scatter.ts';
import { fittedValue, stretchAt } from '../words/variables.ts';
import type { Axis } from './axis.ts';

/** The standards with the curve, or the correction, and its 95 % band; the residuals; the uncertainty of a stimulus across the range; or the residuals against a pattern that they follow. */
export type PlotKind = 'curve' | 'residuals' | 'uncertainty' | Pattern['kind'];

/** The plots that a calibration has, in the order of its report. */
export const plotKindsOf = ({ definition, annotations: { patterns = [] } }: Fit): PlotKind[] => [
  'curve',
  ...(definition ? [] : ['residuals' as const]),
  ...patterns.map(({ kind }) => kind),
  'uncertainty',
];

/** A standard as it is drawn. */
export interface Dot {
  readonly index: number;
  readonly row: number;
  readonly x: number;
  readonly y: number;
  /** Standard uncertainties, any estimated scale included. */
  readonly ux: number;
  readonly uy: number;
  readonly residual: number;
  readonly suspect: boolean;
}

const SAMPLES = 160;
export const MOST_DOTS = 600;
export const MOST_BARS = 200;

export function dotsOf(fit: Fit, most: number): Dot[] {
  const { x, y, ux } = fit.standards;
  const { weightedResiduals, suspects } = fit.diagnostics();
  const scale = pointScale(fit);
  const suspect = new Set(suspects);
  return shownIndices(fit, most).map((index) => ({
    index,
    row: fit.annotations.rows?.[index] ?? index + 1,
    x: x[index],
    y: y[index],
    ux: scale * (ux?.[index] ?? 0),
    uy: responseUncertaintyOf(fit, index),
    residual: scale > 0 ? weightedResiduals[index] / scale : 0,
    suspect: suspect.has(index),
  }));
}

/** Stimuli across the domain, evenly spaced on their axis. */
function along({ domain: [low, high] }: Fit, { place, valueAt }: Axis): number[] {
  const [from, to] = [place(low), place(high)];
  return Array.from({ length: SAMPLES + 1 }, (_, i) =>
    Math.max(low, Math.min(high, valueAt(from + ((to - from) * i) / SAMPLES))),
  );
}

/** A point of the curve, with the ends of its interval. */
interface BandPoint {
  readonly x: number;
  readonly y: number;
  readonly low: number;
  readonly high: number;
}

export function bandOf(fit: Fit, axis: Axis): BandPoint[] {
  const xs = along(fit, axis);
  const { values, intervals } = fit.responseBatch(xs, 0);
  const { low, high } = intervals();
  return xs.map((x, i) => ({ x, y: values[i], low: low[i], high: high[i] }));
}

/** The standard uncertainty of a stimulus across the range: from the calibration alone, and with one reading if its scatter is known. */
export function uncertaintiesOf(fit: Fit, axis: Axis): { x: number; model: number; total: number }[] {
  const xs = along(fit, axis);
  const { values, uncertainties } = fit.responseBatch(xs, 0);
  const slope = fit.series.derivative();
  const total = fit.assumptions.knowsScatter
    ? fit.stimulusBatch(values, 'calibration').uncertainties
    : undefined;
  const model = xs.map((x, i) => {
    const rate =
      Math.abs(slope.evaluate(fittedValue(fit, 'stimulus', x))) * stretchAt(fit, 'response', values[i]);
    return (uncertainties[i] * stretchAt(fit, 'stimulus', x)) / rate;
  });
  // Near a turning point the uncertainty grows without bound, and would flatten the rest of the plot.
  const ceiling = fit.monotonic ? Infinity : 20 * model.toSorted((a, b) => a - b)[SAMPLES / 2];
  return xs.map((x, i) => ({
    x,
    model: model[i] < ceiling ? model[i] : Number.NaN,
    total: total && model[i] < ceiling ? total[i] : Number.NaN,
  }));
}
