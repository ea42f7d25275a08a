import type { Acceptance, ReadBackRow } from '@polycal/fit';
import type { Tolerance } from './criteria.ts';
import { counted, exclusionToTry, failuresInWords, isWithin, type Run } from './judged.ts';

/** A plain tolerance must hold for every standard and check. */
export function judgeByTolerance(
  { standards, absent, checks }: Run,
  tolerance: Tolerance,
  unit = '',
): Acceptance {
  const limit = `${tolerance.limit} ${tolerance.relative ? '%' : unit}`.trim();
  const isJudged = ({ x }: ReadBackRow): boolean => !tolerance.relative || x !== 0;
  const failing = (rows: readonly ReadBackRow[]): ReadBackRow[] =>
    rows.filter((row) => isJudged(row) && !isWithin(row, tolerance));
  const reasonFor = (rows: readonly ReadBackRow[], noun: string): string[] =>
    rows.length > 0
      ? [
          `${counted(rows.length, noun)} ${rows.length === 1 ? 'is' : 'are'} not within ${limit}: ${failuresInWords(rows, () => tolerance)}.`,
        ]
      : [];
  const failed = failing(standards);
  const reasons = [...reasonFor(failed, 'standard'), ...reasonFor(failing(checks), 'check')];
  const unjudged = [...standards, ...checks].filter((row) => !isJudged(row)).length;
  return {
    criteria: `every standard and check within ${limit}`,
    passed: reasons.length === 0,
    reasons,
    remedies: exclusionToTry(failed, () => tolerance),
    notes: [
      unjudged > 0 &&
        `Not judged, since a percentage of zero has no meaning: ${counted(unjudged, 'reading')} at 0.`,
      absent.length > 0 &&
        `Not judged, being excluded or without a response: ${counted(absent.length, 'standard')}.`,
    ].filter((note) => note !== false),
  };
}
