import type { Acceptance, ReadBackRow } from '@polycal/fit';
import type { Tolerance } from './criteria.ts';
import { counted, failuresInWords, isWithin, type Run } from './judged.ts';

/** A percentage of zero has no meaning. */
const isJudged = ({ x }: ReadBackRow, { relative }: Tolerance): boolean => !relative || x !== 0;

export const failedByTolerance = (rows: readonly ReadBackRow[], tolerance: Tolerance): ReadBackRow[] =>
  rows.filter((row) => isJudged(row, tolerance) && !isWithin(row, tolerance));

/** A plain tolerance must hold for every standard and check. */
export function judgeByTolerance(
  { standards, absent, checks }: Run,
  tolerance: Tolerance,
  unit = '',
): Acceptance {
  const limit = `${tolerance.limit} ${tolerance.relative ? '%' : unit}`.trim();
  const reasonFor = (rows: readonly ReadBackRow[], noun: string): string[] =>
    rows.length > 0
      ? [
          `${counted(rows.length, noun)} ${rows.length === 1 ? 'is' : 'are'} not within ${limit}: ${failuresInWords(rows, () => tolerance)}.`,
        ]
      : [];
  const reasons = [
    ...reasonFor(failedByTolerance(standards, tolerance), 'standard'),
    ...reasonFor(failedByTolerance(checks, tolerance), 'check'),
  ];
  const unjudged = [...standards, ...checks].filter((row) => !isJudged(row, tolerance)).length;
  return {
    criteria: `every standard and check reads back through the curve within ${limit}`,
    passed: reasons.length === 0,
    reasons,
    remedies: [],
    notes: [
      unjudged > 0 &&
        `Not judged, since a percentage of zero has no meaning: ${counted(unjudged, 'reading')} at 0.`,
      absent.length > 0 &&
        `Not judged, being excluded or without a response: ${counted(absent.length, 'standard')}.`,
    ].filter((note) => note !== false),
  };
}
