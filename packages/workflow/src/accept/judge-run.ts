import { type Acceptance, type Fit, readBack } from '@polycal/fit';
import type { ControlRow } from '@polycal/table';
import { judgeByIchM10 } from './by-ich-m10.ts';
import { judgeByTolerance } from './by-tolerance.ts';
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
