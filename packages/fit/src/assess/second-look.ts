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

function indicesWhere(x: Float64Array, keep: (index: number) => boolean): number[] {
  const kept: number[] = [];
  for (let i = 0; i < x.length; i++) if (keep(i)) kept.push(i);
  return kept;
}

/** The points that pass a test, of standards with exact stimuli and uncorrelated responses. */
export const subset = (data: Data, keep: (index: number) => boolean): Data =>
  pointsAt(data, indicesWhere(data.x, keep));

function pointsAt(data: Data, kept: readonly number[]): Data {
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  const { occasions } = data;
  const points = {
    ...data,
    x: pick(data.x),
    y: pick(data.y),
    steps: data.steps && pick(data.steps),
    linked: data.linked && {
      ...data.linked,
      shared: data.linked.shared.map((error) => ({ ...error, effects: pick(error.effects) })),
    },
    occasions: occasions && { ...occasions, of: Int32Array.from(kept, (i) => occasions.of[i]) },
  };
  return data.responseErrors ? reweighted(points, pick(data.responseErrors.u)) : points;
}

/** Which points of large data are kept, by their stimuli. Several checks thin the same data, and each would sort them again. */
const keptOf = /* @__PURE__ */ new WeakMap<Float64Array, readonly number[]>();

function evenlyChosen(x: Float64Array): number[] {
  const { of, counts } = levelsOf(x);
  const stride = Math.ceil(counts.length / MOST_LEVELS);
  const taken = new Int32Array(counts.length);
  return indicesWhere(x, (i) => of[i] % stride === 0 && taken[of[i]]++ < MOST_REPLICATES);
}

export function thinned(data: Data): Data {
  if (data.x.length <= MOST_LEVELS) return data;
  const kept = keptOf.get(data.x) ?? evenlyChosen(data.x);
  keptOf.set(data.x, kept);
  return pointsAt(data, kept);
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
