import type { Solution } from '../solve/solution.ts';
import type { Climbed } from './climb.ts';
import { type Criterion, extraTermsPValue, passesChiSquare, type ScoringStrategy, score } from './scores.ts';

/** The winner, and the rule by which it won. `start` is the degree from which F tests led up to it. */
export interface Choice {
  readonly winner: Solution;
  readonly rule: 'given' | 'exact' | Criterion | 'first-to-pass' | 'best-passing' | 'stepwise' | 'on-means';
  readonly start?: Solution;
  /** Where the climb ended, if the rule is `on-means`. */
  readonly climbed?: Climbed;
}

type Eligible = (solution: Solution) => boolean;

/** The eligible one with the least score, the lower degree on a tie. Eligibility is costly, so it is asked last. */
function least(
  solutions: readonly Solution[],
  criterion: Criterion,
  estimated: boolean,
  eligible: Eligible,
): Solution | undefined {
  const scores = solutions.map((solution) => score(solution, criterion, estimated));
  for (let left = scores.length; left > 0; left--) {
    let best = -1;
    for (let i = 0; i < scores.length; i++)
      if (!Number.isNaN(scores[i]) && (best < 0 || scores[i] < scores[best])) best = i;
    if (best < 0 || eligible(solutions[best])) return solutions[best];
    scores[best] = Number.NaN;
  }
  return undefined;
}

export function nextDegree(solutions: readonly Solution[], solution: Solution): Solution | undefined {
  return solutions.find(({ degree }) => degree === solution.degree + 1);
}

/** AICc charges so much for a term when points are few that it would miss plain curvature; F tests add it back. */
function stepwise(solutions: readonly Solution[], eligible: Eligible): Choice | undefined {
  const start = least(solutions, 'aicc', true, eligible);
  if (!start) return undefined;
  for (let winner = start; ; ) {
    const next = nextDegree(solutions, winner);
    if (!next || extraTermsPValue(winner, next) >= 0.01 || !eligible(next))
      return { winner, rule: 'stepwise', start };
    winner = next;
  }
}

/**
 * Chooses among solutions in ascending degree. Undefined if none is eligible. `spareLevels` gives a solution's
 * levels less its parameters, which it need not count past 2.
 */
export function selectDegree(
  solutions: readonly Solution[],
  strategy: ScoringStrategy,
  estimated: boolean,
  eligible: Eligible,
  spareLevels: (solution: Solution) => number,
): Choice | undefined {
  // Stated uncertainties can judge a lower degree, and with few levels rounded readings lie on a curve by accident.
  const exact = estimated ? solutions.find((solution) => solution.exact) : undefined;
  if (exact && (exact.degree === 1 || spareLevels(exact) >= 2) && eligible(exact))
    return { winner: exact, rule: 'exact' };
  if (strategy !== 'auto' && strategy !== 'chi-square') {
    const winner = least(solutions, strategy, estimated, eligible);
    return winner && { winner, rule: strategy };
  }
  if (!estimated) {
    const passes: Eligible = (solution) => passesChiSquare(solution) && eligible(solution);
    const winner = strategy === 'auto' ? least(solutions, 'aicc', false, passes) : solutions.find(passes);
    if (winner) return { winner, rule: strategy === 'auto' ? 'best-passing' : 'first-to-pass' };
  }
  return stepwise(solutions, eligible);
}
