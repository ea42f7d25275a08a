import type { Fit } from '@polycal/fit';
import { AbsUncertainty } from '@polycal/fit';
import type { StandardPoint, StandardSelection, Table } from '@polycal/table';
import type { Criteria } from '../accept/criteria.ts';
import { judgeRun, overruledBy } from '../accept/judge-run.ts';
import type { MethodFlags } from '../method/check-flags.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import type { Structure } from '../structure/find-structure.ts';
import { findStructure, NO_STRUCTURE } from '../structure/find-structure.ts';
import { backCalculatedWarnings } from './back-calculated.ts';
import { withTableWarnings } from './fit-warnings.ts';
import { isCertified } from './lift-to-certificate.ts';
import type { Matrices } from './matrices.ts';

/** All that a fit is made from. */
export interface Case {
  readonly table: Table;
  readonly selection: StandardSelection;
  readonly matrices: Matrices;
  readonly choices: CalibrationChoices;
  /** The `choices`, spelt as in a method file. */
  readonly flags: MethodFlags;
  readonly criteria: Criteria | undefined;
}

/** A fit that has been judged, with what was found in its residuals. */
export interface Assessed {
  readonly fit: Fit;
  readonly structure: Structure;
}

export const pointsInUse = ({ points }: StandardSelection): StandardPoint[] =>
  points.filter(({ excluded }) => !excluded);

/** Correlated errors, and the rounding of arithmetic, would pass for structure. */
const canBeSearched = (fit: Fit, { matrices }: Case): boolean =>
  Object.keys(matrices).length === 0 && !fit.warnings.some(({ code }) => code === 'NO_SCATTER');

/** A certificate prints rounded means, whose last digits would pass for structure. What is within its uncertainty is none. */
function structureOf(fit: Fit, { table, selection }: Case): Structure {
  const points = pointsInUse(selection);
  const structure = findStructure(fit, table, selection.roles, points);
  if (!isCertified(selection.roles)) return structure;
  const findings = structure.findings.filter(
    ({ size, at }) =>
      size >
      fit.response(new AbsUncertainty(fit.standards.x[at.point], 0), { extrapolate: true }).uncertainty,
  );
  return { ...structure, findings };
}

/** Judges an annotated fit by its table: looks for hidden structure, judges the run, and gives the fit all its warnings. */
export function assess(annotated: Fit, given: Case): Assessed {
  const { selection, choices, criteria } = given;
  const circular = backCalculatedWarnings(selection, choices);
  const structure =
    circular.length === 0 && canBeSearched(annotated, given) ? structureOf(annotated, given) : NO_STRUCTURE;
  const acceptance = criteria && overruledBy(circular, judgeRun(annotated, criteria, selection.unread ?? []));
  const patterns = structure.findings.map(({ pattern }) => pattern);
  const judged =
    acceptance || patterns.length > 0
      ? annotated.annotate({ acceptance, patterns: patterns.length > 0 ? patterns : undefined })
      : annotated;
  return {
    fit: withTableWarnings(judged, { circular, structure, isCertified: isCertified(selection.roles) }),
    structure,
  };
}
