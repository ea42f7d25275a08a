import type { CompareOptions, Comparison } from '@polycal/compare';
import type { ConformityVerdict } from '@polycal/conformity';
import { ruleInWords, Tolerance, worstOf } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { levelOf } from './judging.ts';
import type { Verdict } from './verdict.ts';
import { oneLine, rounded, roundedTo, signed, unitOf } from './wording.ts';

/** A comparison, with the calibrations and the options that `compare` made it from. */
export interface Compared {
  /** The calibrations, in the order in which they were given. */
  readonly calibrations: readonly Fit[];
  /** The options that were given. */
  readonly options: CompareOptions;
  /** What was found. */
  readonly comparison: Comparison;
}

export const newestOf = ({ calibrations, comparison }: Compared): Fit => calibrations[comparison.compared[1]];

export const nameAt = ({ options: { names } }: Compared, index: number): string =>
  oneLine(names?.[index] ?? `calibration ${index + 1}`);

export const toleranceOf = ({ options: { tolerance } }: Compared): Tolerance | undefined =>
  tolerance === undefined ? undefined : new Tolerance(tolerance);

function onChange(compared: Compared): Verdict {
  const { changed, pValue, band, slopeRatio, compared: pair } = compared.comparison;
  const unit = unitOf(newestOf(compared), 'stimulus');
  const inUnit = (text: string): string => `${text}${unit && ` ${unit}`}`;
  const { stimulus, change, uncertainty, low, high } = band.reduce((a, b) =>
    Math.abs(b.change) > Math.abs(a.change) ? b : a,
  );
  const [value, least, greatest] = [change, low, high].map((each) => signed(roundedTo(each, uncertainty)));
  const ratio =
    slopeRatio &&
    [slopeRatio.value, slopeRatio.low, slopeRatio.high].map((each) =>
      roundedTo(each, slopeRatio.uncertainty),
    );
  const [old, recent] = pair.map((index) => nameAt(compared, index));
  return {
    level: changed ? 'caution' : 'good',
    headline: `${changed ? 'The instrument has changed' : 'No change is shown'} from ${old} to ${recent} (${pValue < 0.001 ? 'p < 0.001' : `p = ${pValue.toPrecision(2)}`}).`,
    detail: `The greatest change is ${inUnit(value)}, at ${inUnit(rounded(stimulus, 4))}, with a band of ${least} to ${greatest}.${ratio ? ` The new slope is ${ratio[0]} times the old (${ratio[1]} to ${ratio[2]}).` : ''}`,
  };
}

/** The worst verdict on a change, at the points and all across the band. It is `undefined` with no tolerance. */
export function conformityOfChange({ points, band }: Comparison): ConformityVerdict | undefined {
  const verdicts = [...points, ...band].flatMap(({ conformity }) => conformity?.verdict ?? []);
  return verdicts.length > 0 ? worstOf(verdicts) : undefined;
}

const HOW_FAR: Record<ConformityVerdict, string> = {
  pass: 'Pass: the change is within',
  'conditional-pass': 'Conditional pass: the change may exceed',
  'conditional-fail': 'Conditional fail: the change probably exceeds',
  fail: 'Fail: the change exceeds',
};

/** The verdicts of a comparison, for people: whether there is a change, whether it is within any tolerance, and any due date. */
export function verdictsOfComparison(compared: Compared): Verdict[] {
  const { comparison, options } = compared;
  const { due, dueReason = '' } = comparison;
  const verdict = conformityOfChange(comparison);
  const tolerance = toleranceOf(compared)?.inWords(unitOf(newestOf(compared), 'stimulus'));
  const all: (Verdict | false | undefined)[] = [
    onChange(compared),
    verdict && {
      level: levelOf(verdict),
      headline: `${HOW_FAR[verdict]} the tolerance of ${tolerance}.`,
      detail: ruleInWords(options.rule, options.coverage),
    },
    due !== undefined && {
      level: due ? 'good' : 'caution',
      headline: due ? `The next calibration is due by ${due}.` : 'There is no due date.',
      detail: dueReason,
    },
  ];
  return all.filter((each) => typeof each === 'object');
}
