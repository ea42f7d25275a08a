import type { Fit, Warning, WarningCode } from '@polycal/fit';
import type { Assessed } from '../fitting/assess.ts';
import type { Finding } from '../structure/find-structure.ts';

/** The doubts that other options may remove, by how much each matters. Those about the curve outweigh all those about its scatter. */
const WEIGHTS: Partial<Record<WarningCode, number>> = {
  TRANSFORM_SUGGESTED: 8,
  LACK_OF_FIT: 8,
  CHI_SQUARE_FAILED: 8,
  NON_MONOTONIC: 4,
  UNEQUAL_SCATTER: 2,
  REPLICATES_NOT_INDEPENDENT: 2,
  SUSPECT_STANDARD: 1,
};
/** A doubt about the degree counts only if it has a remedy, as that about a wide gap between levels has. */
const OF_DEGREE = 2;
const weightOf = ({ code, remedies = [] }: Warning): number =>
  code === 'DEGREE_UNCERTAIN' && remedies.length > 0 ? OF_DEGREE : (WEIGHTS[code] ?? 0);
const OF_INFLUENCE = 16;
const OF_REJECTION = 8;

export const warns = ({ warnings }: Fit, ...codes: WarningCode[]): boolean =>
  warnings.some(({ code }) => codes.includes(code));

export const isRejected = ({ annotations }: Fit): boolean => annotations.acceptance?.passed === false;

/** The influence of groups, if one was found. That of a quantity, such as a temperature that never repeats, has no remedy. */
export const influenceOfGroups = ({ structure }: Assessed): Finding | undefined =>
  structure.findings.find(
    ({ pattern: { kind, groups } }) => kind === 'influence' && groups && !groups.includes(''),
  );

/** How much doubt stands that other options may remove. It is 0 for a sound fit. */
export function doubtOf(assessed: Assessed): number {
  const { fit } = assessed;
  const ofWarnings = fit.warnings.reduce((sum, each) => sum + weightOf(each), 0);
  return ofWarnings + (influenceOfGroups(assessed) ? OF_INFLUENCE : 0) + (isRejected(fit) ? OF_REJECTION : 0);
}
