// The tests of a fit each rest on an assumption, and fall silent when another warning denies it. This one rests on none.

import { l2Norm } from '@polycal/linalg';
import type { Series } from '@polycal/series';
import type { Calibration } from '../curve/calibration.ts';
import { Replicates } from '../evaluate/replicates.ts';
import type { Data } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import { median } from '../problem/median.ts';
import { rangeOf } from '../problem/range.ts';
import { shownAs, undone } from '../transform/transform.ts';

/** A level misses grossly by this part of the whole range of the responses, or else by the step to its neighbour. */
const PART_OF_RANGE = 0.15;
/** A step counts only if the two stimuli are this far apart, as a ratio. */
const LEAST_RATIO = 1.4;
/** The miss must also be this many times what noise could make it. */
const TIMES_NOISE = 6;
const LEAST_SINGLE_LEVELS = 5;

/** One level of the standards, in the fitted variables. */
export interface MeanLevel {
  readonly x: number;
  readonly y: number;
  /** A rough standard uncertainty of y, which owes nothing to any curve. */
  readonly noise: number;
}

/** How far single readings lie from the line through their neighbours: along the stimulus, or along their order if that is straighter. */
function roughness(xs: ArrayLike<number>, ys: readonly number[]): number {
  if (ys.length < LEAST_SINGLE_LEVELS) return Infinity;
  const along = (part: (l: number) => number): number =>
    median(ys.slice(1, -1).map((y, l) => Math.abs(y - ys[l] - part(l) * (ys[l + 2] - ys[l]))));
  return (
    1.5 *
    Math.min(
      along((l) => (xs[l + 1] - xs[l]) / (xs[l + 2] - xs[l])),
      along(() => 0.5),
    )
  );
}

function meanLevels({ x, y }: Data): MeanLevel[] {
  const { stimuli, of } = levelsOf(x);
  const all = Array.from(stimuli, () => new Replicates());
  for (const [i, level] of of.entries()) all[level].add(y[i]);
  const means = all.map(({ mean }) => mean);
  const ofSingles = roughness(stimuli, means);
  return all.map(({ count }, l) => {
    const near = all
      .slice(Math.max(0, l - 1), l + 2)
      .filter((level) => level.count > 1 && level.standardDeviation > 0);
    const noise =
      near.length > 0
        ? l2Norm(near.map((level) => level.standardDeviation)) / Math.sqrt(near.length * count)
        : ofSingles;
    return { x: stimuli[l], y: means[l], noise };
  });
}

/** The level that a curve misses most grossly, if it misses any so. */
export function grossMiss(data: Data, curve: Series): MeanLevel | undefined {
  const levels = meanLevels(data);
  const [low, high] = rangeOf(Float64Array.from(levels, ({ y }) => y)) ?? [0, 0];
  const stated = (level: MeanLevel): number => undone(data.transforms?.stimulus, level.x);
  const isFar = (a: MeanLevel, b: MeanLevel): boolean =>
    Math.max(stated(a) / stated(b), stated(b) / stated(a)) >= LEAST_RATIO && stated(a) > 0;
  const excesses = levels.map((level, l) => {
    const miss = curve.evaluate(level.x) - level.y;
    if (!(Math.abs(miss) > TIMES_NOISE * level.noise)) return 0;
    const neighbours = [levels[l - 1], levels[l + 1]].filter((other) => other !== undefined);
    const step = neighbours.every((other) => isFar(level, other))
      ? Math.max(...neighbours.map(({ y }) => Math.abs(y - level.y)))
      : Infinity;
    return Math.abs(miss) / Math.min(step, PART_OF_RANGE * (high - low));
  });
  const worst = Math.max(...excesses);
  return worst > 1 ? levels[excesses.indexOf(worst)] : undefined;
}

/** What becomes of such a level, in the user's units. */
export function missInWords(
  { inverse, series, data: { transforms } }: Calibration,
  { x, y }: MeanLevel,
): string {
  const back = undone(transforms?.stimulus, inverse.inside(y)[0] ?? inverse.outside(y) ?? Number.NaN);
  const standard = `the standard at ${shownAs(transforms?.stimulus, x)}`;
  return Number.isFinite(back)
    ? `${standard} reads back as ${Number(back.toPrecision(3))}`
    : `${standard} reads ${shownAs(transforms?.response, y)}, where the curve gives ${Number(undone(transforms?.response, series.evaluate(x)).toPrecision(3))}`;
}
