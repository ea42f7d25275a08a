import type { Warning, WarningCode } from '@polycal/fit';
import { type Fit, withWarnings } from '@polycal/fit';
import type { Structure } from '../structure/find-structure.ts';
import { structureWarning } from '../structure/structure-warnings.ts';
import { blankWarnings } from './blank-warning.ts';

/** What the table adds to the doubts about a fit. */
export interface TableDoubts {
  /** Warnings that the stimuli are results, which leave nothing else worth saying of the fit. */
  readonly circular: readonly Warning[];
  readonly structure: Structure;
  /** Whether a certificate gives the uncertainty, so that points which lie exactly on a curve still have one. */
  readonly isCertified: boolean;
}

/** Hidden structure passes for these. */
const EXPLAINED_BY_STRUCTURE: readonly WarningCode[] = [
  'UNEQUAL_SCATTER',
  'SUSPECT_STANDARD',
  'DEGREE_UNCERTAIN',
];

/** An annotated fit, with the warnings that need its table. One that explains others comes first, and silences them. */
export const withTableWarnings = (
  fit: Fit,
  { circular, isCertified, structure: { findings } }: TableDoubts,
): Fit =>
  withWarnings(fit, (own) => {
    const hidden = findings.map((finding) => structureWarning(fit, finding));
    const silenced = [
      ...(hidden.length > 0 ? EXPLAINED_BY_STRUCTURE : []),
      ...(isCertified ? ['NO_SCATTER'] : []),
    ];
    const heard = own.filter(({ code }) => !silenced.includes(code));
    return [...(circular.length > 0 ? circular : [...hidden, ...heard]), ...blankWarnings(fit)];
  });
