// A cautious fit is polycal's own method, and is no part of ISO/TS 28038. It joins four textbook tools: variance
// components from a one-way analysis of variance (components.ts), a variance function chosen by restricted likelihood
// (likelihood.ts), an average over candidate functions by their posterior probabilities (weigh-shapes.ts), and
// Welch–Satterthwaite degrees of freedom (../scatter/cautious.ts). Its constants come from no theory or publication. They
// are choices, judged by the coverage and the width of intervals on the simulated laboratories of `pnpm coverage`, so
// run that after changing one. docs/cautious-fits.md gives the whole method.

import type { Climbed } from '../degree/climb.ts';
import { climbToEligible } from '../degree/climb.ts';
import { highestTestable, type Ladder, LevelMeans } from '../degree/level-means.ts';
import type { DegreeRequest } from '../degree/possible-degrees.ts';
import { noMonotonicCurve, type Search, searchEndingIn } from '../degree/search.ts';
import type { PolyCalResult } from '../outcome/attempt.ts';
import { unwrap } from '../outcome/attempt.ts';
import { LIMITS } from '../outcome/limits.ts';
import { toArray } from '../problem/allocate.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import { type Data, reweighted } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import type { Solution } from '../solve/solution.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import type { Caution } from './caution.ts';
import { inflationOfLevels, judgedBy, type ScatterSize, scatterSize } from './components.ts';
import { type Weightings, weightingsOf } from './weighting.ts';

/** The first term left out, as an error curve of variance ĉ² + u²(ĉ). It is orthogonal to the curve's own terms. */
export function allowanceFor(winner: Solution, spare: Solution, scale: number): number[] {
  const size = Math.sqrt(Math.max(0, winner.chiSquare - spare.chiSquare) + scale * scale);
  const columns = spare.factor();
  return columns[columns.length - 1].map((entry) => entry * size);
}

function climbOnMeans(
  { ladder, weighting }: Weightings,
  most: number,
  allowNonMonotonic: boolean,
): Climbed | undefined {
  return climbToEligible(weighting, ladder.family.leastDegree, Math.min(most, ladder.top), (degree) => {
    const solution = weighting(Math.min(degree + 1, ladder.top)).at(degree);
    return solution !== undefined && (allowNonMonotonic || solution.monotonic);
  });
}

/** The fit at this degree and the next, and the size of the scatter, with uneven levels weighted for what they share. */
function settle(
  stated: Data,
  first: LevelMeans,
  ladder: Ladder,
  degree: number,
): { means: LevelMeans; size: ScatterSize } {
  const { levels, family } = ladder;
  const judged = (means: LevelMeans): Solution =>
    judgedBy(means, unwrap(means.results[degree - family.leastDegree]), means.at(degree + 1));
  const within = first.within(judged(first));
  const size = scatterSize(stated, levels, first.between(judged(first)), within);
  const { stimulusErrors, responseErrors } = first.data;
  const inflation = stimulusErrors || responseErrors?.matrix ? undefined : inflationOfLevels(levels, size);
  if (!inflation || !responseErrors) return { means: first, size };
  const u = responseErrors.u.map((each, i) => each * Math.sqrt(inflation[levels.of[i]]));
  const means = new LevelMeans(reweighted(first.data, u), ladder);
  const revised = scatterSize(stated, levels, means.between(judged(means)), within, inflation);
  return revised.ownDof > 0 ? { means, size: revised } : { means: first, size };
}

/** A degree that was chosen on the means of the levels, with the weightings under which that was done. */
export interface ChosenOnMeans extends Weightings {
  readonly chosen: Climbed;
}

/** Chooses the degree, unless it was asked for. `weigh` makes the weightings, for degrees up to one beyond it. */
export function chooseOnMeans(
  data: Data,
  family: CurveFamily,
  { highest, exactly }: DegreeRequest,
  allowNonMonotonic: boolean,
  weigh: typeof weightingsOf = weightingsOf,
): ChosenOnMeans {
  const levels = levelsOf(data.x);
  const reach = exactly ? highest : Math.min(highest + 1, highestTestable(family, levels), LIMITS.degree);
  const weightings = weigh(data, family, levels, reach);
  const { top } = weightings.ladder;
  if (exactly && top < highest) unwrap(solveDegrees(data, family, highest, highest)[0]);
  const chosen = exactly
    ? { degree: highest, diverted: false }
    : climbOnMeans(weightings, highest, allowNonMonotonic);
  if (!chosen) throw noMonotonicCurve(data, family.leastDegree, Math.min(highest, top));
  return { ...weightings, chosen };
}

/** The record of such a choice, among the fits at each degree from the least. */
export function searchOnMeans(
  data: Data,
  results: readonly PolyCalResult<Solution>[],
  { ladder: { family }, chosen }: ChosenOnMeans,
  { highest, exactly }: DegreeRequest,
  allowNonMonotonic: boolean,
): Search {
  const { leastDegree } = family;
  const from = exactly ? chosen.degree : leastDegree;
  const tried = results.slice(from - leastDegree, highest - leastDegree + 1);
  const winner = unwrap(results[chosen.degree - leastDegree]);
  return searchEndingIn(
    data,
    tried,
    from,
    { winner, rule: exactly ? 'given' : 'on-means', climbed: chosen },
    allowNonMonotonic,
  );
}

/** Takes nothing on trust that the user has not fixed: the shape and size of the scatter, the replicates or the degree. */
export function fitCautiously(
  data: Data,
  family: CurveFamily,
  request: DegreeRequest,
  allowNonMonotonic: boolean,
): { search: Search; caution: Caution } {
  const found = chooseOnMeans(data, family, request, allowNonMonotonic);
  const { ladder, weighting, weigh } = found;
  const { degree } = found.chosen;
  const withSpare = Math.min(degree + 1, ladder.top);
  const { means, size } = settle(data, weighting(withSpare), ladder, degree);
  const search = searchOnMeans(data, means.results, found, request, allowNonMonotonic);
  const spare = means.at(degree + 1);
  const { responseErrors } = means.data;
  const caution = {
    ...size,
    uy: responseErrors && responseErrors !== data.responseErrors ? toArray(responseErrors.u) : undefined,
    shape: weigh?.(withSpare).shape,
    allowance: spare && allowanceFor(search.choice.winner, spare, size.scale ?? 1),
  };
  return { search, caution };
}
