import type { Warning, WarningCode } from '@polycal/fit';
import { type Fit, Replicates, readBack } from '@polycal/fit';
import type { Assessed } from '../fitting/assess.ts';
import { doubtOf, isRejected } from './doubts.ts';
import type { Move } from './move.ts';
import type { Step } from './search.ts';

const rounded = (value: number): number => Number(value.toPrecision(2));

/** How far the mean of each level reads back, in percent, the least first. One that cannot be read back is infinitely far. There are none if stimuli may be negative. */
function deviationsOf(fit: Fit): number[] {
  const levels = new Map<number, Replicates>();
  for (const { x, deviation } of fit.domain[0] < 0 ? [] : readBack(fit).standards)
    if (x) levels.set(x, (levels.get(x) ?? new Replicates()).add(deviation ?? Number.NaN));
  return Array.from(levels.values(), ({ mean }) => (Number.isNaN(mean) ? Infinity : Math.abs(mean))).sort(
    (a, b) => a - b,
  );
}

/** How much better the levels read back, if they do so by half: all of them, or else most. */
function readBackGain(first: Fit, fit: Fit): string | undefined {
  const both = [first, fit].map(deviationsOf);
  const gainAt = (part: number, which: string): string | undefined => {
    const [before, after] = both.map((all) => all[Math.floor(part * (all.length - 1))]);
    const inPlace = Number.isFinite(before) ? `, in place of ${rounded(before)} %` : '';
    return after < before / 2 ? `${which} back within ${rounded(after)} %${inPlace}` : undefined;
  };
  return gainAt(1, 'every level reads') ?? gainAt(0.75, 'most levels read');
}

function gainsOf(first: Fit, steps: readonly Step[]): string[] {
  const { fit } = steps[steps.length - 1].trial;
  const has = (kind: Move['kind']): boolean => steps.some(({ move }) => move.kind === kind);
  return [
    readBackGain(first, fit) ??
      ((has('curve') || has('exclusion')) && 'the standards lie closer to the curve'),
    fit.occasions && !first.occasions && 'the intervals allow for a new occasion',
    steps.some(({ move }) => move.changes.by) && 'each group has a curve that suits it',
    fit.assumptions.cautious &&
      !first.assumptions.cautious &&
      'the intervals allow for how the standards scatter',
    isRejected(first) && !isRejected(fit) && 'the run is accepted',
  ].filter((gain) => typeof gain === 'string');
}

const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')}, and ${items.at(-1)}` : items.join();

/** One sentence that says what some steps are, and what they were found to gain. */
export function reasonFor(first: Fit, steps: readonly Step[]): string {
  const { fit } = steps[steps.length - 1].trial;
  const standing = [
    ...doubtsOf(fit).map(({ code }) => code),
    ...(isRejected(fit) ? ['the rejection of the run'] : []),
  ];
  const gains = gainsOf(first, steps);
  const rest =
    standing.length > 0
      ? `; ${standing.join(' and ')} still ${standing.length > 1 ? 'stand' : 'stands'}`
      : '';
  const orders = listed(steps.flatMap(({ move }) => move.words));
  return `${orders[0].toUpperCase()}${orders.slice(1)}: then ${listed(gains.length > 0 ? gains : ['the doubt is less'])}${rest}.`;
}

const doubtsOf = ({ warnings }: Fit): Warning[] =>
  warnings.filter(({ code }) => code !== 'ILL_CONDITIONED_POWER_FORM');

/** What lies in the measurements themselves, and what to do about it. */
const BEYOND_OPTIONS: Partial<Record<WarningCode, string>> = {
  STIMULUS_BACK_CALCULATED: 'No option helps until the standards have their nominal values.',
  HYSTERESIS:
    'No option removes hysteresis. Calibrate each direction apart, or add the difference to the uncertainty of each reading.',
  DRIFT:
    'No option removes drift. Let the instrument settle and measure again, or add the drift to the uncertainty of each reading.',
  UNUSED_INFLUENCE:
    'No option removes the influence of that column. Hold it steady and measure again, or correct the readings for it.',
};

/** Why a fit gets no advice, if it has doubts that call for some. */
export function whyNoAdvice(assessed: Assessed): string | undefined {
  const { fit } = assessed;
  const beyond = fit.warnings.map(({ code }) => BEYOND_OPTIONS[code]).find(Boolean);
  if (beyond || doubtOf(assessed) === 0) return beyond;
  const aim = isRejected(fit) ? 'gets the run accepted' : 'removes the doubt';
  return `Logarithms, a cautious fit and leaving out each standard in turn were tried, and none ${aim}. Check the standards themselves, or narrow their range.`;
}
