import { type PolyCalResult, unwrap } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import type { Solution } from '../solve/solution.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { flatResponse } from './possible-degrees.ts';
import type { ScoringStrategy } from './scores.ts';
import { type Choice, selectDegree } from './select-degree.ts';

/** A finished search over degrees. */
export interface Search {
  /** In ascending degree, from `leastDegree`. */
  readonly results: readonly PolyCalResult<Solution>[];
  readonly solutions: readonly Solution[];
  readonly leastDegree: number;
  readonly choice: Choice;
  readonly strategy: ScoringStrategy;
  readonly estimated: boolean;
  readonly allowNonMonotonic: boolean;
}

/** What the user has said about the choice of degree. */
export interface SearchSettings {
  readonly strategy?: ScoringStrategy;
  readonly allowNonMonotonic?: boolean;
}

/** Fits every degree up to `most`, and chooses one. */
export function searchDegrees(
  data: Data,
  family: CurveFamily,
  most: number,
  settings: SearchSettings,
): Search {
  const { strategy = 'auto', allowNonMonotonic = false } = settings;
  const { estimated, yRange } = data;
  const { leastDegree } = family;
  const results = solveDegrees(data, family, leastDegree, most);
  const solutions: Solution[] = [];
  for (const result of results) if (result.ok) solutions.push(result.value);
  if (solutions.length === 0) unwrap(results[0]);
  const choice = selectDegree(
    solutions,
    strategy,
    estimated,
    (solution) => allowNonMonotonic || solution.monotonic,
  );
  if (!choice) {
    if (yRange[0] === yRange[1]) throw flatResponse();
    throw new PolyCalError(
      'NON_MONOTONIC',
      `No curve of degree ${leastDegree} to ${most} is monotonic: the response is flat, or turns over. Narrow the range, or allow a non-monotonic fit.`,
    );
  }
  return { results, solutions, leastDegree, choice, strategy, estimated, allowNonMonotonic };
}

/** The search that has only one candidate. */
export function takeDegree(data: Data, family: CurveFamily, degree: number): Search {
  const results = solveDegrees(data, family, degree, degree);
  const winner = unwrap(results[0]);
  return {
    results,
    solutions: [winner],
    leastDegree: degree,
    choice: { winner, rule: 'given' },
    strategy: 'auto',
    estimated: data.estimated,
    allowNonMonotonic: true,
  };
}
