import type { Pattern } from '@polycal/fit';
import type { Column } from '@polycal/table';
import type { Observation, Observed } from './observations.ts';
import type { Terms } from './regression.ts';
import { Regression } from './regression.ts';

/** Something that the residuals may follow. */
export interface Suspect {
  readonly pattern: Pattern;
  /** The column that it stands in, if it is one. */
  readonly column?: Column;
  /** The readings or the visits that it is tested on. */
  readonly observed: Observed;
  /** The forms that its effect may take, the simplest first. */
  readonly forms: readonly Terms[];
}

/** An effect with these terms, on both the offset and the gain. */
export const withGain =
  (terms: Terms): Terms =>
  (observation) =>
    terms(observation).flatMap((term) => [term, term * observation.height]);

/** A term for each group but the first. */
export function byGroups(groups: readonly string[]): Terms {
  const names = [...new Set(groups)].sort().slice(1);
  return ({ point }) => names.map((name) => Number(groups[point] === name));
}

/** A variable must vary by this part of itself apart from the stimulus. Otherwise it would only stand in for the shape of the curve. */
const LEAST_APART = 0.2;

/** Whether a variable takes different values at the same stimulus. */
export function variesApart(observed: Observed, value: (observation: Observation) => number): boolean {
  const values = observed.all.map(value);
  const mean = values.reduce((sum, each) => sum + each, 0) / values.length;
  const all = observed.all.map((each, i) => ({
    ...each,
    count: 1,
    residual: values[i] - mean,
    terms: observed.isRepeated ? [] : [0, 1, 2, 3].map((power) => each.rank ** power),
  }));
  const total = all.reduce((sum, { residual }) => sum + residual * residual, 0);
  return new Regression({ ...observed, all }, () => 1).sumOfSquares > LEAST_APART * total && total > 0;
}
