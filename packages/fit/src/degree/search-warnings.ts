import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import { extraTermsPValue, passesChiSquare } from './scores.ts';
import type { Search } from './search.ts';
import { nextDegree, selectDegree } from './select-degree.ts';

function degreeDoubt({ solutions, choice: { rule, winner }, allowNonMonotonic }: Search): string | undefined {
  if (rule === 'exact' && winner !== solutions[0] && winner.dof <= 2) {
    return `Degree ${winner.degree} reproduces the data exactly, but with so few points that can be an accident of rounded readings. Compare a lower degree, or add standards.`;
  }
  if (rule === 'best-passing') {
    const failed = solutions.findLast(
      (lower) =>
        lower.degree < winner.degree && !passesChiSquare(lower) && extraTermsPValue(lower, winner) >= 0.05,
    );
    if (!failed) return undefined;
    return `Degree ${failed.degree} fails the χ² test, yet the extra terms of degree ${winner.degree} are not significant by an F test. They may only be absorbing understated uncertainties: check those.`;
  }
  const next = rule === 'stepwise' ? nextDegree(solutions, winner) : undefined;
  if (!next || !(next.monotonic || allowNonMonotonic) || extraTermsPValue(winner, next) >= 0.05)
    return undefined;
  return `Degree ${winner.degree} was chosen, but the next term is significant at 5 %. Look at the residuals; more standards would settle it.`;
}

function betterButTurning({
  solutions,
  choice: { rule, winner, climbed },
  strategy,
  estimated,
  spareLevels,
}: Search): number | undefined {
  if (rule === 'given' || rule === 'on-means') return climbed?.turning;
  const free = selectDegree(solutions, strategy, estimated, () => true, spareLevels)?.winner;
  if (!free || free.monotonic || free.degree <= winner.degree) return undefined;
  const decisive = !estimated && passesChiSquare(free) && !passesChiSquare(winner);
  return decisive || extraTermsPValue(winner, free) < 0.01 ? free.degree : undefined;
}

/** What the search itself gives reason to doubt. */
export function searchWarnings(search: Search): Warning[] {
  const doubt = degreeDoubt(search);
  const better = betterButTurning(search);
  const warnings: Warning[] = doubt ? [warning('DEGREE_UNCERTAIN', doubt)] : [];
  if (better) {
    warnings.push(
      warning(
        'NON_MONOTONIC',
        `Degree ${better} fits clearly better, but turns over inside the domain and so was not chosen. The response may be saturating: check the end standards, or narrow the range.`,
      ),
    );
  }
  return warnings;
}
