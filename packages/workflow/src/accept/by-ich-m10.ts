// The limits of the guideline ICH M10 for chromatography, as we have them at second hand.
import type { Acceptance, ReadBackRow, Remedy } from '@polycal/fit';
import type { Tolerance } from './criteria.ts';
import { counted, exclusionToTry, failuresInWords, isWithin, type Run } from './judged.ts';

const USUAL: Tolerance = { limit: 15, relative: true };
const AT_LOWEST_LEVEL: Tolerance = { limit: 20, relative: true };
const LEAST_LEVELS = 6;

type Reading = Pick<ReadBackRow, 'x'>;

const isNotBlank = ({ x }: Reading): boolean => x !== 0;

function countByLevel(readings: readonly Reading[]): Map<number | null, number> {
  const counts = new Map<number | null, number>();
  for (const { x } of readings) counts.set(x, (counts.get(x) ?? 0) + 1);
  return counts;
}

/** Each level, and whether at least half of its readings passed. */
function levelsOf(
  all: readonly Reading[],
  passing: readonly Reading[],
): { x: number | null; passed: boolean }[] {
  const passed = countByLevel(passing);
  return Array.from(countByLevel(all), ([x, count]) => ({ x, passed: 2 * (passed.get(x) ?? 0) >= count }));
}

/** What one kind of reading gives to the verdict. */
interface Findings {
  readonly reasons: string[];
  /** Reasons too if the run is rejected, and otherwise notes. */
  readonly remarks: string[];
  readonly remedies?: Remedy[];
}

/** A standard that is excluded or has no response counts as failed, and the lowest level stays the lowest without it. */
function judgeStandards({ standards, absent }: Run): Findings {
  const fitted = standards.filter(isNotBlank);
  const all = [...fitted, ...absent.filter(isNotBlank)];
  const lowest = all.reduce((least, { x }) => Math.min(least, x ?? Infinity), Infinity);
  const toleranceOf = ({ x }: Reading): Tolerance => (x === lowest ? AT_LOWEST_LEVEL : USUAL);
  const passing = fitted.filter((row) => isWithin(row, toleranceOf(row)));
  const failed = fitted.filter((row) => !isWithin(row, toleranceOf(row)));
  const levels = levelsOf(all, passing).filter(({ passed }) => passed).length;
  return {
    reasons: [
      4 * passing.length < 3 * all.length &&
        `Only ${passing.length} of ${all.length} standards pass; 75 % must.`,
      levels < LEAST_LEVELS &&
        `The standards pass at only ${counted(levels, 'level')}; they must at ${LEAST_LEVELS}.`,
    ].filter((reason) => reason !== false),
    remarks: [
      ...(all.length > fitted.length
        ? [
            `Counted as failed, being excluded or without a response: ${counted(all.length - fitted.length, 'standard')}.`,
          ]
        : []),
      ...(failed.length > 0
        ? [`Standards outside their limit: ${failuresInWords(failed, toleranceOf)}.`]
        : []),
    ],
    remedies: exclusionToTry(failed, toleranceOf),
  };
}

function judgeChecks(run: Run): Findings {
  const checks = run.checks.filter(isNotBlank);
  const passing = checks.filter((row) => isWithin(row, USUAL));
  const failed = checks.filter((row) => !isWithin(row, USUAL));
  const levels = levelsOf(checks, passing).flatMap(({ x, passed }) => (passed ? [] : [x]));
  return {
    reasons: [
      3 * passing.length < 2 * checks.length &&
        `Only ${passing.length} of ${checks.length} checks pass; two thirds must.`,
      levels.length > 0 && `Fewer than half of the checks pass at ${levels.join(' and at ')}.`,
    ].filter((reason) => reason !== false),
    remarks: failed.length > 0 ? [`Checks outside 15 %: ${failuresInWords(failed, () => USUAL)}.`] : [],
  };
}

export function judgeByIchM10(run: Run): Acceptance {
  const findings = [judgeChecks(run), judgeStandards(run)];
  const reasons = findings.toReversed().flatMap((each) => each.reasons);
  const remarks = findings.flatMap((each) => each.remarks);
  const passed = reasons.length === 0;
  return {
    criteria: 'the limits of ICH M10 for chromatography, which polycal has only at second hand',
    passed,
    reasons: passed ? [] : [...reasons, ...remarks],
    remedies: findings.flatMap((each) => each.remedies ?? []),
    notes: [
      ...(passed ? remarks : []),
      ...(run.checks.some(isNotBlank) ? [] : ['The run has no checks, so only its standards were judged.']),
      ...(run.standards.every(isNotBlank)
        ? []
        : ['Standards at 0 were fitted, but not judged. Give them the type blank to leave them out.']),
    ],
  };
}
