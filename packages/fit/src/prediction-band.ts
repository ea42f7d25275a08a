import { l2Norm } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { findRoot } from '@polycal/solver';
import { coverageFactor, type Interval } from '@polycal/uncertainty';
import type { Calibration } from './calibration.ts';
import { brief } from './error.ts';
import type { Estimate } from './estimate.ts';
import type { Warning } from './warnings.ts';

/** The stimuli around an estimate whose prediction band, k standard uncertainties wide, holds the reading. */
export function invertBand(calibration: Calibration, estimate: Estimate, k: number): Interval {
  const { value, uncertainty, reading } = estimate;
  const excess = (x: number): number =>
    Math.abs(calibration.series.evaluate(x) - reading.value) -
    k * Math.hypot(reading.uncertainty, l2Norm(calibration.loadings(x)));
  if (!(excess(value) < 0)) return { low: value, high: value, coverageFactor: k };
  const { domain } = calibration.series;
  const end = (side: number): number => {
    let inner = value;
    let step = Math.min(k * uncertainty, domain[1] - domain[0]) / 16;
    for (let i = 0; i < 300; i++, step *= 1.1) {
      const outer = inner + side * step;
      const beyond = excess(outer);
      if (!Number.isFinite(beyond)) break;
      if (beyond >= 0) return findRoot(excess, [inner, outer], { scale: uncertainty }).root;
      inner = outer;
    }
    return side * Infinity;
  };
  return { low: end(-1), high: end(1), coverageFactor: k };
}

/**
 * Warns if Fieller's g = (t·u(slope)/slope)² passes 0.1, where the linearised interval is about 5 % too narrow.
 * `slopeOf` measures the slope of the curve, and that of each of its independent errors.
 */
export function slopeWarnings(
  calibration: Calibration,
  where: string,
  slopeOf: (series: Series) => number,
): Warning[] {
  const { series, factor, modelDof } = calibration;
  const relative =
    l2Norm(factor.map((column) => slopeOf(new Series(column, series.domain)))) / Math.abs(slopeOf(series));
  if (!((coverageFactor(0.95, modelDof) * relative) ** 2 > 0.1)) return [];
  const message = `The slope ${where} is known only to ${Number((100 * relative).toPrecision(2))} %, so the linearised interval of a stimulus may mislead. Use the inversion interval, or check by Monte Carlo.`;
  return [{ code: 'SLOPE_UNCERTAIN', message }];
}

export function slopeWarningsAt(calibration: Calibration, x: number): Warning[] {
  return slopeWarnings(calibration, `at ${brief(x)}`, (series) => series.derivative().evaluate(x));
}
