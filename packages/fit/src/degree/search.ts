import { type PolyCalResult, unwrap } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { type CurveFamily, countDistinct } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import type { Solution } from '../solve/solution.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { climbToEligible } from './climb.ts';
import { highestTestable, LevelMeans } from './level-means.ts';
import { flatResponse } from './possible-degrees.ts';
import type { ScoringStrategy } from './scores.ts';
import { type Choice, selectDegree } from './select-degree.ts';

/** A finished search over degrees. */
export interface Search {
  /** The fit at each degree, in ascending order from `leastDegree`. */
  readonly results: readonly PolyCalResult<Solution>[];
  readonly solutions: readonly Solution[];
  readonly leastDegree: number;
  readonly choice: Choice;
  readonly strategy: ScoringStrategy;
  readonly estimated: boolean;
  readonly allowNonMonotonic: boolean;
  /** A solution's levels less its parameters, counted no further than 2. */
  spareLevels(solution: Solution): number;
}

/** What the user has said about the choice of degree. */
export interface SearchSettings {
  readonly strategy?: ScoringStrategy;
  readonly allowNonMonotonic?: boolean;
}

export function noMonotonicCurve({ yRange }: Data, least: number, most: number): PolyCalError {
  if (yRange[0] === yRange[1]) return flatResponse();
  return new PolyCalError(
    'NON_MONOTONIC',
    `No curve of degree ${least} to ${most} is monotonic: the response is flat, or turns over. Check the standards, or narrow their range.`,
    {
      remedies: [
        {
          method: { 'allow-non-monotonic': true },
          reason: 'A curve that turns over can be fitted, though a response may then have several stimuli.',
        },
      ],
    },
  );
}

const solutionsAmong = (results: readonly PolyCalResult<Solution>[]): Solution[] => {
  const solutions: Solution[] = [];
  for (const result of results) if (result.ok) solutions.push(result.value);
  return solutions;
};

const spareLevelsIn =
  (data: Data) =>
  ({ parameters }: Solution): number =>
    countDistinct(data, undefined, parameters + 2) - parameters;

/**
 * Replicates that share an error make every term look significant, until the curve runs through each mean. So where
 * the winner has used up the levels, the degree is chosen again on the means alone.
 */
function reconsidered(data: Data, family: CurveFamily, search: Search): Choice {
  const { choice, results, allowNonMonotonic, spareLevels } = search;
  const { winner } = choice;
  const usedUp =
    winner.degree > 2
      ? spareLevels(winner) < 2
      : winner.degree > 1 && winner.exact && spareLevels(winner) < 1;
  if (!usedUp) return choice;
  const levels = levelsOf(data.x);
  if (levels.stimuli.length === data.x.length) return choice;
  const top = highestTestable(family, levels);
  const means = new LevelMeans(data, { family, levels, top, steps: 0 }, results);
  const eligible = (degree: number): boolean =>
    Boolean(allowNonMonotonic ? means.at(degree) : means.at(degree)?.monotonic);
  const found = climbToEligible(() => means, family.leastDegree, top, eligible);
  const onMeans = found && means.at(found.degree);
  return onMeans ? { winner: onMeans, rule: 'on-means', climbed: found } : choice;
}

/** Fits every degree up to `most`, and chooses one. */
export function searchDegrees(
  data: Data,
  family: CurveFamily,
  most: number,
  settings: SearchSettings,
): Search {
  const { strategy = 'auto', allowNonMonotonic = false } = settings;
  const { estimated } = data;
  const { leastDegree } = family;
  const results = solveDegrees(data, family, leastDegree, most);
  const solutions = solutionsAmong(results);
  if (solutions.length === 0) unwrap(results[0]);
  const spareLevels = spareLevelsIn(data);
  const eligible = (solution: Solution): boolean => allowNonMonotonic || solution.monotonic;
  const choice = selectDegree(solutions, strategy, estimated, eligible, spareLevels);
  if (!choice) throw noMonotonicCurve(data, leastDegree, most);
  const search = {
    results,
    solutions,
    leastDegree,
    choice,
    strategy,
    estimated,
    allowNonMonotonic,
    spareLevels,
  };
  if (estimated && strategy === 'auto') search.choice = reconsidered(data, family, search);
  return search;
}

/** The record of a choice that was made some other way, among these results. */
export function searchEndingIn(
  data: Data,
  results: readonly PolyCalResult<Solution>[],
  leastDegree: number,
  choice: Choice,
  allowNonMonotonic: boolean,
): Search {
  return {
    results,
    solutions: solutionsAmong(results),
    leastDegree,
    choice,
    strategy: 'auto',
    estimated: data.estimated,
    allowNonMonotonic,
    spareLevels: spareLevelsIn(data),
  };
}

/** The search that has only one candidate. */
export function takeDegree(data: Data, family: CurveFamily, degree: number): Search {
  const results = solveDegrees(data, family, degree, degree);
  return searchEndingIn(data, results, degree, { winner: unwrap(results[0]), rule: 'given' }, true);
}
