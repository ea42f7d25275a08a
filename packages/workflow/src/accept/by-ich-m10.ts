// The limits of the guideline ICH M10 for chromatography, as we have them at second hand.
import type { Acceptance, ReadBackRow } from '@polycal/fit';
import type { Tolerance } from './criteria.ts';
import { counted, failuresInWords, isWithin, type Run } from './judged.ts';

const USUAL: Tolerance = { limit: 15, relative: true };
const AT_LOWEST_LEVEL: Tolerance = { limit: 20, relative: true };
const LEAST_LEVELS = 6;
const LEAST_CHECK_LEVELS = 3;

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

const said = (...sentences: (string | false)[]): string[] =>
  sentences.filter((sentence) => sentence !== false);

/** What one kind of reading gives to the verdict. */
interface Findings {
  readonly reasons: string[];
  /** Further facts, which join the reasons if there are any and are otherwise notes. */
  readonly remarks: string[];
}

/** The limit of each of some standards, which is wider at their lowest level. */
function limitsAmong(all: readonly Reading[]): (reading: Reading) => Tolerance {
  const lowest = all.filter(isNotBlank).reduce((least, { x }) => Math.min(least, x ?? Infinity), Infinity);
  return ({ x }) => (x === lowest ? AT_LOWEST_LEVEL : USUAL);
}

/** The standards that are outside their limit. `absent` are those that were excluded. */
export function failedByIchM10(standards: readonly ReadBackRow[], absent: readonly Reading[]): ReadBackRow[] {
  const toleranceOf = limitsAmong([...standards, ...absent]);
  return standards.filter((row) => isNotBlank(row) && !isWithin(row, toleranceOf(row)));
}

/**
 * The guideline judges the curve that is refitted without its failed standards. Nothing is dropped unasked, so one that is
 * still in the curve fails the run. One that is excluded or has no response counts as failed, and the lowest level stays the lowest without it.
 */
function judgeStandards({ standards, absent }: Run): Findings {
  const fitted = standards.filter(isNotBlank);
  const all = [...fitted, ...absent.filter(isNotBlank)];
  const toleranceOf = limitsAmong(all);
  const failed = failedByIchM10(standards, absent);
  const passing = fitted.filter((row) => isWithin(row, toleranceOf(row)));
  const levels = levelsOf(all, passing).filter(({ passed }) => passed).length;
  return {
    reasons: said(
      4 * passing.length < 3 * all.length &&
        `Only ${passing.length} of ${all.length} standards pass; 75 % must.`,
      levels < LEAST_LEVELS &&
        `The standards pass at only ${counted(levels, 'level')}; they must at ${LEAST_LEVELS}.`,
      failed.length > 0 &&
        `The curve must be judged without the standards that are outside their limit: ${failuresInWords(failed, toleranceOf)}.`,
    ),
    remarks: said(
      all.length > fitted.length &&
        `Counted as failed, being excluded or without a response: ${counted(all.length - fitted.length, 'standard')}.`,
    ),
  };
}

/** Two thirds of some checks must pass, and half of those at each level. `noun` is what they are called. */
function judgeChecks(checks: readonly ReadBackRow[], noun: string): Findings {
  const passing = checks.filter((row) => isWithin(row, USUAL));
  const failed = checks.filter((row) => !isWithin(row, USUAL));
  const levels = levelsOf(checks, passing).flatMap(({ x, passed }) => (passed ? [] : [x]));
  return {
    reasons: said(
      3 * passing.length < 2 * checks.length &&
        `Only ${passing.length} of ${checks.length} ${noun} pass; two thirds must.`,
      levels.length > 0 && `Fewer than half of the ${noun} pass at ${levels.join(' and at ')}.`,
    ),
    remarks: said(
      failed.length > 0 && `These ${noun} are outside 15 %: ${failuresInWords(failed, () => USUAL)}.`,
    ),
  };
}

/** The checks that were not diluted must be at three levels inside the range of the standards that are left. Only those are judged. */
function judgePlainChecks({ standards, checks, diluted }: Run): Findings {
  const stimuli = standards.filter(isNotBlank).map(({ x }) => x ?? Number.NaN);
  const [low, high] = [Math.min, Math.max].map((extreme) =>
    stimuli.reduce((a, b) => extreme(a, b), stimuli[0]),
  );
  const plain = checks.filter((row) => isNotBlank(row) && !diluted.has(row));
  const inside = plain.filter(({ x }) => x !== null && x >= low && x <= high);
  const counts = [...countByLevel(inside).values()];
  const { reasons, remarks } = judgeChecks(inside, 'checks');
  return {
    reasons: said(
      checks.some(isNotBlank) &&
        counts.length < LEAST_CHECK_LEVELS &&
        `The checks are at only ${counted(counts.length, 'level')} inside the range of ${low} to ${high}; they must be at ${LEAST_CHECK_LEVELS}.`,
      ...reasons,
    ),
    remarks: said(
      ...remarks,
      inside.length < plain.length &&
        `Not judged, being outside the range of the standards: ${counted(plain.length - inside.length, 'check')}.`,
      counts.includes(1) && 'The guideline wants each level of the checks in duplicate.',
    ),
  };
}

export function judgeByIchM10(run: Run): Acceptance {
  const [ofStandards, ofChecks] = [judgeStandards(run), judgePlainChecks(run)] as const;
  const reasons = [...ofStandards.reasons, ...ofChecks.reasons];
  const remarks = [...ofChecks.remarks, ...ofStandards.remarks];
  const passed = reasons.length === 0;
  const ofDilutions = judgeChecks([...run.diluted].filter(isNotBlank), 'checks of dilution');
  const dilutionsPassed = ofDilutions.reasons.length === 0;
  return {
    criteria: 'the limits of ICH M10 for chromatography, which polycal has only at second hand',
    passed,
    reasons: passed ? [] : [...reasons, ...remarks],
    remedies: [],
    dilutionsPassed: run.diluted.size > 0 ? dilutionsPassed : undefined,
    notes: said(
      ...(passed ? remarks : []),
      !dilutionsPassed &&
        'The results of diluted samples must not be reported, since the checks of dilution failed.',
      ...ofDilutions.reasons,
      ...ofDilutions.remarks,
      !run.checks.some(isNotBlank) && 'The run has no checks, so only its standards were judged.',
      !run.standards.every(isNotBlank) &&
        'Standards at 0 were fitted, but not judged. Give them the type blank to leave them out.',
    ),
  };
}
