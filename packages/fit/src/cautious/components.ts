import type { LevelMeans, MeanSquare } from '../degree/level-means.ts';
import type { Data } from '../problem/data.ts';
import type { Levels } from '../problem/levels.ts';
import type { Solution } from '../solve/solution.ts';

/** The size of the scatter, at unit weight. The mean of a sample's n readings has the variance `shared + own/n`. */
export interface ScatterSize {
  /** The factor on the uncertainty of the coefficients. `null` if stated uncertainties stand as they are. */
  readonly scale: number | null;
  /** The degrees of freedom of `scale`. */
  readonly dof: number;
  /** The variance that the replicates of one standard or sample have in common. */
  readonly shared: number;
  /** The variance of each reading about the mean of its replicates. */
  readonly own: number;
  /** The degrees of freedom of `own`; 0 if it was not estimated apart from `scale`. */
  readonly ownDof: number;
  /** The replicates of a typical level: `shared` takes scale²/replicates from the estimate of scale. */
  readonly replicates: number;
}

const STATED: ScatterSize = { scale: null, dof: 0, shared: 0, own: 1, ownDof: 0, replicates: 1 };

/**
 * With fewer degrees of freedom than this left, the term that was left out stays in the estimate of scatter. The 95 %
 * point of Student's t is 3.2 at three, but 4.3 at two and 12.7 at one, so below three a degree of freedom costs too much.
 */
const LEAST_DOF_BEYOND = 3;

/** The curve about which the scatter is judged: that with the spare term, if enough levels are left. */
export function judgedBy(means: LevelMeans, winner: Solution, spare: Solution | undefined): Solution {
  return spare && means.between(spare).dof >= LEAST_DOF_BEYOND ? spare : winner;
}

/**
 * Splits the scatter of the means into what replicates share and what they do not, by the method of moments of a
 * one-way analysis of variance. A negative estimate of the shared part is taken as zero, and the two are then pooled.
 * `inflation` is the factor by which
 * the variance of each level was raised for the fit that gave `between`.
 */
export function scatterSize(
  data: Data,
  { counts }: Levels,
  between: MeanSquare,
  within: MeanSquare,
  inflation?: Float64Array,
): ScatterSize {
  const floor = data.estimated ? 0 : 1;
  const average = (term: (level: number) => number): number =>
    counts.reduce((sum, _, level) => sum + term(level) / (inflation?.[level] ?? 1), 0) / counts.length;
  const replicates = average((level) => counts[level]);
  const shared = (between.value - within.value * average(() => 1)) / replicates;
  if (within.dof > 0 && !(shared > 0)) {
    const dof = between.dof + within.dof;
    const own = (between.value * between.dof + within.value * within.dof) / dof;
    return own < floor ? STATED : { scale: Math.sqrt(own), dof, shared: 0, own, ownDof: 0, replicates };
  }
  if (between.value < floor) return STATED;
  const scale = Math.sqrt(between.value);
  // With no replicates to show otherwise, all that was not stated may be shared.
  if (within.dof === 0)
    return { scale, dof: between.dof, shared: shared - floor, own: floor, ownDof: 0, replicates };
  return { scale, dof: between.dof, shared, own: within.value, ownDof: within.dof, replicates };
}

/**
 * A shared error does not average down, so a level with many replicates deserves less weight than their number. This
 * is the factor on each level's variance, or undefined if all are alike.
 */
export function inflationOfLevels(
  { counts }: Levels,
  { shared, own, ownDof }: ScatterSize,
): Float64Array | undefined {
  if (ownDof === 0 || counts.every((count) => count === counts[0])) return undefined;
  const variances = counts.map((count) => count * shared + own);
  const mean = variances.reduce((sum, variance) => sum + variance) / counts.length;
  return variances.map((variance) => variance / mean);
}
