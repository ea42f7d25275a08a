import { judgedBy } from '../cautious/components.ts';
import type { WeighedShape } from '../cautious/weigh-shapes.ts';
import { weightingsOf } from '../cautious/weighting.ts';
import type { Calibration } from '../curve/calibration.ts';
import { climb } from '../degree/climb.ts';
import { highestTestable, type Ladder, type LevelMeans } from '../degree/level-means.ts';
import { attempt } from '../outcome/attempt.ts';
import { type Data, reweighted } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import type { Solution } from '../solve/solution.ts';

/** Larger data are thinned, since these questions are settled long before. */
const MOST_LEVELS = 500;
const MOST_REPLICATES = 100;
const USUAL_MOST_DEGREE = 6;

/** The standards of an ordinary fit as a cautious one would see them, about the degree that it would reach. */
export interface SecondLook {
  /** With the weights that they were given. */
  readonly data: Data;
  readonly ladder: Ladder;
  readonly means: LevelMeans;
  /** The curve about which their scatter is judged. */
  readonly judged: Solution;
  /** The degree about which its shape is judged. */
  readonly shapeDegree: number;
  /** Absent if the weights were held fixed. */
  readonly weighed: WeighedShape | undefined;
}

export const uncertaintiesInUse = ({ x, responseErrors }: Data): Float64Array =>
  responseErrors?.u ?? x.map(() => 1);

/** The points that pass a test, of standards with exact stimuli and uncorrelated responses. */
export function subset(data: Data, keep: (index: number) => boolean): Data {
  const kept = Array.from(data.x, (_, i) => keep(i));
  const pick = (values: Float64Array): Float64Array => values.filter((_, i) => kept[i]);
  const occasions = data.occasions && { ...data.occasions, of: data.occasions.of.filter((_, i) => kept[i]) };
  const points = {
    ...data,
    x: pick(data.x),
    y: pick(data.y),
    steps: data.steps && pick(data.steps),
    linked: data.linked && {
      ...data.linked,
      shared: data.linked.shared.map((error) => ({ ...error, effects: pick(error.effects) })),
    },
    occasions,
  };
  return data.responseErrors ? reweighted(points, pick(data.responseErrors.u)) : points;
}

export function thinned(data: Data): Data {
  if (data.x.length <= MOST_LEVELS) return data;
  const { of, counts } = levelsOf(data.x);
  const stride = Math.ceil(counts.length / MOST_LEVELS);
  const taken = new Int32Array(counts.length);
  return subset(data, (i) => of[i] % stride === 0 && taken[of[i]]++ < MOST_REPLICATES);
}

/** Undefined if the standards do not determine a curve. With `freeShape`, their weights are set aside. */
export function secondLook(
  { series, parts: { family } }: Calibration,
  data: Data,
  freeShape: boolean,
): SecondLook | undefined {
  const levels = levelsOf(data.x);
  const reach = Math.min(Math.max(USUAL_MOST_DEGREE, series.degree), highestTestable(family, levels));
  const seen = freeShape
    ? { ...data, responseErrors: undefined, weights: undefined }
    : reweighted(data, uncertaintiesInUse(data));
  const found = attempt(() => weightingsOf({ ...seen, estimated: true }, family, levels, reach));
  if (!found.ok) return undefined;
  const { ladder, weighting, weigh } = found.value;
  // With levels in plenty, the fit's own degree is a safe place to start.
  const from = Math.min(ladder.top, series.degree, highestTestable(family, levels) - USUAL_MOST_DEGREE);
  const degree = climb(weighting, Math.max(family.leastDegree, from), ladder.top);
  const shapeDegree = Math.min(degree + 1, ladder.top);
  const means = weighting(shapeDegree);
  const winner = means.at(degree);
  return (
    winner && {
      data,
      ladder,
      means,
      judged: judgedBy(means, winner, means.at(degree + 1)),
      shapeDegree,
      weighed: weigh?.(shapeDegree),
    }
  );
}
