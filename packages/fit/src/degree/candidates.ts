import type { Solution } from '../solve/solution.ts';
import { passesChiSquare, score } from './scores.ts';
import type { Search } from './search.ts';

/** A degree that was tried. A number is `null` where it is undefined, or the fit failed. */
export interface Candidate {
  /** The degree of the polynomial, counting any constraint. */
  readonly degree: number;
  /** The minimised sum of squares of the weighted residuals. */
  readonly chiSquare: number | null;
  /** The degrees of freedom: points less free parameters. */
  readonly dof: number;
  /** Akaike's criterion. Less is better. */
  readonly aic: number | null;
  /** Akaike's criterion corrected for few points. It needs 2 degrees of freedom. */
  readonly aicc: number | null;
  /** The Bayesian criterion. Less is better. */
  readonly bic: number | null;
  /** √(χ²/dof). */
  readonly rmsr: number | null;
  /** Whether the curve only rises, or only falls, over the domain. It is false for a degree that could not be fitted. */
  readonly monotonic: boolean;
  /** Whether this degree became the calibration. */
  readonly selected: boolean;
  /** Why this degree won or lost, for people. */
  readonly reason: string;
}

const NAMES = { aic: 'AIC', aicc: 'AICc', bic: 'BIC' };

function whyWon({ choice: { rule, winner, start, climbed }, estimated }: Search): string {
  if (rule === 'given') return 'this degree was asked for';
  if (rule === 'exact') return 'the lowest degree that reproduces the data to rounding';
  if (rule === 'first-to-pass') return 'the lowest degree that passes the χ² test';
  if (rule === 'best-passing') return 'the least AICc of those that pass the χ² test';
  if (climbed?.diverted)
    return 'no higher degree that is monotonic is significant on the means of the levels';
  if (rule === 'on-means') return 'no further term is significant on the means of the levels';
  if (rule !== 'stepwise') return `the least ${NAMES[rule]}`;
  const why =
    start === winner ? 'the least AICc' : `each term above degree ${start?.degree} is significant at 1 %`;
  return estimated ? why : `no eligible degree passes the χ² test; judged by the scatter alone, ${why}`;
}

function whyLost(
  solution: Solution,
  { choice: { rule, winner, start }, estimated, allowNonMonotonic, spareLevels }: Search,
): string {
  if (!solution.monotonic && !allowNonMonotonic) return 'not monotonic';
  if (rule === 'on-means') {
    if (solution.degree < winner.degree) return 'a further term is significant';
    return spareLevels(solution) > 0 ? 'not significant on the means' : 'leaves no level spare';
  }
  if (rule === 'exact')
    return solution.degree < winner.degree ? 'does not reproduce the data' : 'more terms than needed';
  if (!estimated && rule !== 'aic' && rule !== 'aicc' && rule !== 'bic' && !passesChiSquare(solution))
    return 'fails the χ² test';
  if (rule === 'first-to-pass') return 'a lower degree passes';
  if (start && solution.degree >= start.degree && solution.degree < winner.degree)
    return 'the next term is significant';
  const criterion = rule === 'aic' || rule === 'bic' ? rule : 'aicc';
  return score(solution, criterion, estimated) === Infinity
    ? 'too few points for its AICc'
    : `higher ${NAMES[criterion]}`;
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function candidatesOf(search: Search): Candidate[] {
  const { winner } = search.choice;
  return search.results.map((result, i) => {
    const degree = search.leastDegree + i;
    const dof = winner.dof + winner.degree - degree;
    if (!result.ok) {
      const reason =
        result.error.code === 'NO_CONVERGENCE' ? 'did not converge' : 'not determined by these stimuli';
      return {
        degree,
        chiSquare: null,
        dof,
        aic: null,
        aicc: null,
        bic: null,
        rmsr: null,
        monotonic: false,
        selected: false,
        reason,
      };
    }
    const { value: solution } = result;
    return {
      degree,
      chiSquare: finite(solution.chiSquare),
      dof,
      aic: finite(score(solution, 'aic', search.estimated)),
      aicc: finite(score(solution, 'aicc', search.estimated)),
      bic: finite(score(solution, 'bic', search.estimated)),
      rmsr: finite(Math.sqrt(solution.chiSquare / dof)),
      monotonic: solution.monotonic,
      selected: solution === winner,
      reason: solution === winner ? whyWon(search) : whyLost(solution, search),
    };
  });
}
