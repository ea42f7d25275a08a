import type { Ladder } from '../degree/level-means.ts';
import { allocate, allocateSeveral } from '../problem/allocate.ts';
import type { Data } from '../problem/data.ts';
import { type Likelihood, likelihoodUnder } from './likelihood.ts';
import type { Ruler } from './scatter-shape.ts';
import { distanceOf, logVarianceUnder } from './scatter-shape.ts';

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

/** Candidate shapes along one ruler, the constant one first, each with the likelihood of the standards under it. */
export interface ShapeGrid {
  readonly ruler: Ruler;
  readonly shapes: readonly { power: number; floor: number; prior: number; likelihood: Likelihood }[];
}

/** The floors run in equal ratios from a third of the least distance of a level to half of the greatest, which is 1. The prior of growth is shared among so many `rivals`, this ruler included. */
export function shapeGrid(data: Data, ladder: Ladder, ruler: Ruler, rivals: number): ShapeGrid {
  const distances = ladder.levels.stimuli.map((x) => Math.abs(distanceOf(ruler, x)));
  const lowest = Math.max(1e-12, distances.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), 1) / 3);
  const total = PRIOR_OF_CONSTANT + (1 - PRIOR_OF_CONSTANT) / rivals;
  const { of } = ladder.levels;
  // A likelihood keeps none of these vectors, so one of each serves all the shapes.
  const [logVariances, byLevel] = allocateSeveral(2, distances.length);
  const u = allocate(of.length).fill(1);
  const constant = {
    power: 0,
    floor: 1,
    prior: PRIOR_OF_CONSTANT / total,
    likelihood: likelihoodUnder(data, ladder, u),
  };
  const shapes = [constant];
  for (let k = 0; k < FLOORS; k++) {
    const floor = lowest * (0.5 / lowest) ** (k / (FLOORS - 1));
    const proportional = { power: 1, floor };
    for (let level = 0; level < distances.length; level++)
      logVariances[level] = logVarianceUnder(proportional, distances[level]);
    for (const [j, [power, prior]] of POWERS.entries()) {
      for (let level = 0; level < distances.length; level++)
        byLevel[level] = Math.exp((power * logVariances[level]) / 2);
      for (let i = 0; i < of.length; i++) u[i] = byLevel[of[i]];
      shapes[1 + j * FLOORS + k] = {
        power,
        floor,
        prior: prior / FLOORS / rivals / total,
        likelihood: likelihoodUnder(data, ladder, u),
      };
    }
  }
  return { ruler, shapes };
}
