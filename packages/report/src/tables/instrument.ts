import type { ConformityVerdict } from '@polycal/conformity';
import { ruleInWords, worstOf } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { judgingOf, levelOf, probabilityInWords } from '../words/judging.ts';
import type { Verdict } from '../words/verdict.ts';
import { oneLine, plural, rounded, roundedTo, signed, unitOf } from '../words/wording.ts';
import type { Correction, CorrectionOptions } from './corrections.ts';
import { correctionAt, corrections } from './corrections.ts';
import type { MeasuredError } from './measured-errors.ts';
import { measuredErrors } from './measured-errors.ts';
import { optionsFor } from './results.ts';

/** Whether an instrument is within its tolerance. */
export interface InstrumentConformity {
  /** The worst verdict of the rows and the measured errors. */
  readonly verdict: ConformityVerdict;
  /** That verdict for people, with the tolerance, the decision rule and the worst place. */
  readonly statement: Verdict;
  /** The table of corrections, with the conformity of each row. */
  readonly rows: readonly Correction[];
  /** The error at each level, as it was measured. */
  readonly errors: readonly MeasuredError[];
}

const HEADLINES: Record<ConformityVerdict, (tolerance: string) => string> = {
  pass: (tolerance) => `Pass: the instrument is within its tolerance of ${tolerance}.`,
  'conditional-pass': (tolerance) =>
    `Conditional pass: the instrument may be outside its tolerance of ${tolerance}.`,
  'conditional-fail': (tolerance) =>
    `Conditional fail: the instrument is probably outside its tolerance of ${tolerance}.`,
  fail: (tolerance) => `Fail: the instrument is outside its tolerance of ${tolerance}.`,
};

/** One place at which the instrument was judged. */
interface Place extends Pick<MeasuredError, 'error' | 'expanded' | 'conformity'> {
  /** The value of the stimulus there. */
  readonly at: number;
  readonly where: string;
}

function placesOf(rows: readonly Correction[], errors: readonly MeasuredError[], unit: string): Place[] {
  const amount = (value: number): string => `${rounded(value, 6)}${unit && ` ${unit}`}`;
  return [
    ...rows.flatMap(({ indication, value, correction, expanded, conformity }) =>
      conformity
        ? [
            {
              at: value ?? indication,
              where: `on the curve at ${amount(indication)}`,
              error: -(correction ?? 0),
              expanded: expanded ?? 0,
              conformity,
            },
          ]
        : [],
    ),
    ...errors.map((each) => ({
      ...each,
      at: each.stimulus,
      where: `as measured at ${amount(each.stimulus)}${each.way && `, ${oneLine(each.way)}`}`,
    })),
  ];
}

function reservationsOn(
  { annotations: { excluded = [] } }: Fit,
  rows: readonly Correction[],
): (string | false)[] {
  const missing = rows.filter(({ value }) => value === null).length;
  return [
    missing > 0 && `Not judged, being out of range: ${plural(missing, 'row')}.`,
    excluded.length > 0 && `Not judged, being excluded: ${plural(excluded.length, 'standard')}.`,
    rows.some(({ conversion }) => conversion.modelOnly) &&
      "The rows leave out an indication's own uncertainty, which is not known.",
  ];
}

function judge(fit: Fit, options: CorrectionOptions): InstrumentConformity | undefined {
  const judging = judgingOf(fit, options);
  if (!judging) return undefined;
  const rows = corrections(fit, options);
  const errors = measuredErrors(fit, options, judging);
  // With no standards at the ends of the range, the curve is judged there.
  const ends = fit.definition ? fit.responseRange.map((end) => correctionAt(fit, options, end)) : [];
  const unit = unitOf(fit, 'stimulus') || unitOf(fit, 'response');
  const places = placesOf([...rows, ...ends], errors, unit);
  const verdicts = places.map(({ conformity }) => conformity.verdict);
  // A row that cannot be judged is not passed.
  const verdict = worstOf(
    rows.some(({ value }) => value === null) ? [...verdicts, 'conditional-pass'] : verdicts,
  );
  const partUsed = ({ at, error, expanded }: Place): number =>
    (Math.abs(error) + (judging.rule === 'simple' ? 0 : expanded)) / judging.tolerance.at(at);
  const { where, error, expanded, conformity } = places
    .filter((place) => place.conformity.verdict === worstOf(verdicts))
    .reduce((a, b) => (partUsed(b) > partUsed(a) ? b : a));
  const detail = [
    `The worst error is ${signed(roundedTo(error, expanded))}${unit && ` ${unit}`}, with U = ${roundedTo(expanded, expanded)}, ${where}; the probability that it is within the tolerance is ${probabilityInWords(conformity.probability)}.`,
    ruleInWords(judging.rule, optionsFor(fit, options).coverage),
    ...reservationsOn(fit, rows),
  ];
  const statement = {
    level: levelOf(verdict),
    headline: HEADLINES[verdict](judging.tolerance.inWords(unit)),
    detail: detail.filter(Boolean).join(' '),
  };
  return { verdict, statement, rows, errors };
}

/** The verdicts under each calibration's own tolerance. The tables, the JSON and the exit code of a run all ask for them. */
const asSaved = new WeakMap<Fit, InstrumentConformity>();

/** Judges an instrument by the rows of its table of corrections, and by its error at each level. It is `undefined` with no tolerance. Throws as `corrections` does. */
export function instrumentConformity(
  fit: Fit,
  options: CorrectionOptions = {},
): InstrumentConformity | undefined {
  if (Object.keys(options).length > 0) return judge(fit, options);
  const conformity = asSaved.get(fit) ?? judge(fit, options);
  if (conformity) asSaved.set(fit, conformity);
  return conformity;
}
