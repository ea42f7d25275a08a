// Curves are compared by the intervals that a cautious fit gives with each. Those count every miss as scatter, whatever
// its shape, so they are narrowest for the curve that suits the standards best, and cannot be made so by weighting alone.

import type { Interval } from '@polycal/fit';
import { type Fit, predictReading } from '@polycal/fit';
import type { StandardPoint } from '@polycal/table';
import type { Case } from '../fitting/assess.ts';
import { warns } from './doubts.ts';
import { spread } from './summary.ts';
import type { Changes } from './trial.ts';
import { bareFit, changed, ifPossible } from './trial.ts';

const MOST_PROBES = 12;
const IF_GROSS = 10;

/** The cautious fit of a case. Weights fix the shape of the scatter, so they stay only if that was not denied. */
export const cautiousFit = (given: Case, freed: Changes): Fit | undefined =>
  bareFit(changed(given, { ...freed, cautious: true, score: null }));

/** The uncertainty of the response of the standard that is nearest to x. A matrix gives one to the fit, and none to the table's points. */
function nearestUncertainty({ standards }: Fit, x: number): number {
  const distances = standards.x.map((each) => Math.abs(each - x));
  return standards.uy?.[distances.indexOf(Math.min(...distances))] ?? 0;
}

/** The interval within which the mean of some readings of a standard is expected. */
export function expectedInterval(
  fit: Fit,
  { x, ux = 0, uy = nearestUncertainty(fit, x) }: StandardPoint,
  count: number,
  coverage: number,
): Interval | undefined {
  const scatter = fit.assumptions.knowsScatter ? {} : { uncertainty: uy };
  return ifPossible(() =>
    predictReading(fit, { value: x, uncertainty: ux }, { ...scatter, count, extrapolate: true }).interval(
      coverage,
    ),
  );
}

/** The geometric mean, over some standards, of the width of the interval for one reading. It is infinite if there is none, and a curve that misses grossly even so counts as far wider. */
export function breadthOf(fit: Fit | undefined, probes: readonly StandardPoint[]): number {
  if (!fit) return Infinity;
  // At a point that the curve is forced through, an interval may have no width.
  const logs = probes
    .filter(({ x }) => x !== fit.assumptions.constraint?.point?.[0])
    .map((probe) => {
      const interval = expectedInterval(fit, probe, 1, 0.95);
      return interval ? Math.log(interval.high - interval.low) : Infinity;
    });
  return (
    (warns(fit, 'LACK_OF_FIT') ? IF_GROSS : 1) *
      Math.exp(logs.reduce((sum, each) => sum + each, 0) / logs.length) || Infinity
  );
}

/** One standard at each of a spread of levels. A zero is not among them, since a logarithm has none. */
export function probesOf(points: readonly StandardPoint[]): StandardPoint[] {
  const levels = new Map(points.filter(({ x }) => x !== 0).map((point) => [point.x, point]));
  return spread(
    [...levels.values()].sort((a, b) => a.x - b.x),
    MOST_PROBES,
  );
}
