import { chiSquarePValue, fPValue } from '@polycal/uncertainty';
import type { Solution } from '../solve/solution.ts';

/** How `solve` chooses among the monotonic candidates. */
export type ScoringStrategy = 'auto' | 'aic' | 'aicc' | 'bic' | 'chi-square';

/** The strategies by name, for those who prefer it to the strings. */
export const ScoringStrategy = {
  Auto: 'auto',
  Aic: 'aic',
  Aicc: 'aicc',
  Bic: 'bic',
  ChiSquare: 'chi-square',
} as const;

export type Criterion = 'aic' | 'aicc' | 'bic';

/** χ², but no less than rounding: differences below that say nothing about the degree. */
const resolved = (solution: Solution): number =>
  Math.max(solution.chiSquare, solution.noise, Number.MIN_VALUE);

/** An information criterion. AICc is infinite where it is undefined. */
export function score(solution: Solution, criterion: Criterion, estimated: boolean): number {
  const p = solution.parameters;
  const m = p + solution.dof;
  const misfit = estimated ? m * (Math.log(resolved(solution)) - Math.log(m)) : solution.chiSquare;
  if (criterion === 'bic') return misfit + p * Math.log(m);
  if (criterion === 'aic') return misfit + 2 * p;
  return m - p > 1 ? misfit + 2 * p + (2 * p * (p + 1)) / (m - p - 1) : Infinity;
}

/** A χ² with its degrees of freedom, and those of the uncertainties that it is measured against if they are finite. */
export interface Misfit {
  readonly chiSquare: number;
  readonly dof: number;
  readonly statedDof?: number;
}

/** The probability of so large a χ². Against uncertainties that were estimated, χ²/dof follows F. */
export const misfitPValue = ({ chiSquare, dof, statedDof }: Misfit): number =>
  statedDof ? fPValue(chiSquare / dof, dof, statedDof) : chiSquarePValue(chiSquare, dof);

/** The χ² test at 5 %. */
export function passesChiSquare(misfit: Misfit): boolean {
  // The 95 % point is above the mean, so most good fits need no p-value.
  return misfit.dof === 0 || misfit.chiSquare <= misfit.dof || misfitPValue(misfit) >= 0.05;
}

/** The p-value of the F test that the extra terms of `higher` are all zero. */
export function extraTermsPValue(lower: Solution, higher: Solution): number {
  const terms = higher.parameters - lower.parameters;
  return fPValue(((resolved(lower) / resolved(higher) - 1) * higher.dof) / terms, terms, higher.dof);
}
