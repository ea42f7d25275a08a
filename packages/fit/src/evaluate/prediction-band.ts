import { findContinuousRoot } from '@polycal/solver';
import type { Interval } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import type { Estimate } from '../outcome/estimate.ts';

/** The stimuli around an estimate whose prediction band, k standard uncertainties wide, holds the reading. */
export function invertBand(calibration: Calibration, estimate: Estimate, k: number): Interval {
  const { value, uncertainty, reading } = estimate;
  const excess = (x: number): number =>
    Math.abs(calibration.series.evaluate(x) - reading.value) -
    k * Math.hypot(reading.uncertainty, calibration.uncertaintyAt(x));
  if (!(excess(value) < 0)) return { low: value, high: value, coverageFactor: k };
  const { domain } = calibration.series;
  const end = (side: number): number => {
    let inner = value;
    let step = Math.min(k * uncertainty, domain[1] - domain[0]) / 16;
    for (let i = 0; i < 300; i++, step *= 1.1) {
      const outer = inner + side * step;
      const beyond = excess(outer);
      if (!Number.isFinite(beyond)) break;
      if (beyond >= 0) return findContinuousRoot(excess, [inner, outer], { scale: uncertainty }).root;
      inner = outer;
    }
    return side * Infinity;
  };
  return { low: end(-1), high: end(1), coverageFactor: k };
}
