import type { Series } from '@polycal/series';
import type { Ladder } from '../degree/level-means.ts';
import { allocate } from '../problem/allocate.ts';
import type { Data } from '../problem/data.ts';
import { type Likelihood, likelihoodUnder } from './likelihood.ts';
import { logVarianceUnder } from './scatter-shape.ts';

/** How many floors each power is tried with. It is a choice between detail and time: each adds three fits to a grid. */
const FLOORS = 6;
/** The prior probability of constant scatter. It is a choice, and the largest of any shape, since an ordinary fit assumes it. */
export const PRIOR_OF_CONSTANT = 0.4;
/**
 * The other powers, with their priors. 0.5 is counting noise, 1 is scatter in proportion, and 0.75 lies between. Proportional
 * scatter gets the most, since it is the commonest, and no steeper shape pulls the mean towards it.
 */
const POWERS = [
  [0.5, 0.2],
  [0.75, 0.1],
  [1, 0.3],
];

/** Candidate shapes about one origin, the constant one first, each with the likelihood of the standards under it. */
export interface ShapeGrid {
  readonly origin: number;
  readonly unit: number;
  readonly shapes: readonly { power: number; floor: number; prior: number; likelihood: Likelihood }[];
}

/** The floors run in equal ratios from a third of the level nearest the origin to half of the furthest. */
export function shapeGrid(data: Data, ladder: Ladder, origin: number): ShapeGrid {
  const distances = ladder.levels.stimuli.map((x) => Math.abs(x - origin));
  const unit = distances.reduce((a, b) => Math.max(a, b));
  const lowest = Math.max(1e-12, distances.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), unit) / unit / 3);
  const candidates = [{ power: 0, floor: 1, prior: PRIOR_OF_CONSTANT }];
  for (const [power, prior] of POWERS) {
    for (let k = 0; k < FLOORS; k++) {
      const floor = lowest * (0.5 / lowest) ** (k / (FLOORS - 1));
      candidates.push({ power, floor, prior: prior / FLOORS });
    }
  }
  const shapes = candidates.map(({ power, floor, prior }) => {
    const u = allocate(data.x.length);
    for (let i = 0; i < u.length; i++)
      u[i] = Math.exp(logVarianceUnder({ power, floor }, (data.x[i] - origin) / unit) / 2);
    return { power, floor, prior, likelihood: likelihoodUnder(data, ladder, u) };
  });
  return { origin, unit, shapes };
}

/**
 * Where a response that shrinks as the stimulus grows would reach zero, along the line between its ends. Scatter in
 * proportion to such a response is least there. The point is undefined unless the response loses half its size or more,
 * since a smaller change in the scatter hardly matters.
 */
export function vanishingPoint(curve: Series, { xRange: [low, high] }: Data): number | undefined {
  const [near, far] = Math.abs(low) < Math.abs(high) ? [low, high] : [high, low];
  const ratio = curve.evaluate(far) / curve.evaluate(near);
  return Math.abs(ratio) < 0.5
    ? far + ((far - near) * Math.max(0, ratio)) / (1 - Math.max(0, ratio))
    : undefined;
}
