import type { Warning } from '@polycal/fit';
import { type Acceptance, type Fit, readBack } from '@polycal/fit';
import type { ControlRow } from '@polycal/table';
import { failedByIchM10, judgeByIchM10 } from './by-ich-m10.ts';
import { failedByTolerance, judgeByTolerance } from './by-tolerance.ts';
import type { Criteria } from './criteria.ts';

/** The verdict on an annotated fit. `unread` are its standards that gave no response. */
export function judgeRun(fit: Fit, criteria: Criteria, unread: readonly ControlRow[]): Acceptance {
  const { standards, excluded, checks } = readBack(fit);
  const absent = [...excluded, ...unread.map(({ x = null }) => ({ x }))];
  const diluted = new Set(checks.filter((_, i) => (fit.annotations.checks?.[i].dilution ?? 1) !== 1));
  const run = { standards, absent, checks, diluted };
  return criteria === 'ich-m10'
    ? judgeByIchM10(run)
    : judgeByTolerance(run, criteria, fit.annotations.stimulus?.unit);
}

/** A run cannot be accepted on figures that are good by construction, which is what these warnings say of them. */
export function overruledBy(warnings: readonly Warning[], acceptance: Acceptance): Acceptance {
  if (warnings.length === 0) return acceptance;
  return {
    ...acceptance,
    passed: false,
    reasons: [
      'The run cannot be judged, since the stimuli of its standards seem to be results.',
      ...acceptance.reasons,
    ],
    remedies: warnings.flatMap(({ remedies = [] }) => remedies),
  };
}

/** The rows of the standards that do not read back within their limit. */
export function failedRows(fit: Fit, criteria: Criteria): number[] {
  const { standards, excluded } = readBack(fit);
  const failed =
    criteria === 'ich-m10' ? failedByIchM10(standards, excluded) : failedByTolerance(standards, criteria);
  return failed.map(({ row }) => row ?? 0);
}
