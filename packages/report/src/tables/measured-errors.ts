import type { Conformity } from '@polycal/conformity';
import { conformity } from '@polycal/conformity';
import { AbsUncertainty, type Fit, predictReading } from '@polycal/fit';
import type { Judging } from '../words/judging.ts';
import { pointScale, responseUncertaintyOf } from '../words/scatter.ts';
import { oneLine, rounded, roundedTo, signed, stimulusDigits, unitOf, withUnit } from '../words/wording.ts';
import { conformityColumns, tableOf } from './columns.ts';
import type { CorrectionOptions } from './corrections.ts';
import { statedAt } from './corrections.ts';
import { optionsFor } from './results.ts';
import type { TextTable } from './text-table.ts';

/** What an instrument was found to be wrong by, at one level and in one direction. */
export interface MeasuredError {
  /** The value of the standard. */
  readonly stimulus: number;
  /** What tells these readings from others of the level, such as `going down`; or `''`. */
  readonly way: string;
  /** The mean indication less that value. */
  readonly error: number;
  /** The expanded uncertainty of the error. */
  readonly expanded: number;
  /** Whether the error is within the tolerance. */
  readonly conformity: Conformity;
}

/** For each point, what its level is judged apart by: the direction in which it was met, its occasion, and any group that the residuals follow. */
function waysOf({ standards: { x, occasions }, annotations: { patterns = [] } }: Fit): string[] {
  const steps = x.map((each, i) => Math.sign(each - x[i - 1]) || 0);
  const turns = steps.includes(1) && steps.includes(-1);
  const groups = patterns.find(({ kind }) => kind === 'influence')?.groups;
  let rises = steps.find(Boolean) === 1;
  return steps.map((step, i) => {
    if (step !== 0) rises = step > 0;
    return [turns && (rises ? 'going up' : 'going down'), occasions?.[i], groups?.[i]]
      .filter(Boolean)
      .join(', ');
  });
}

/** The uncertainty of the mean of some standards' own readings, as far as it was stated; `undefined` if the calibration knows their scatter. */
function statedOf(fit: Fit, points: readonly number[], ofIndication: number | undefined): number | undefined {
  if (fit.assumptions.knowsScatter && ofIndication === undefined) return undefined;
  const own = points.map((i) =>
    Math.hypot(responseUncertaintyOf(fit, i), pointScale(fit) * (fit.standards.ux?.[i] ?? 0)),
  );
  return Math.max(ofIndication ?? 0, Math.sqrt(own.reduce((sum, u) => sum + u * u, 0)) / points.length);
}

/** A smooth curve can hide a point that is out, so each level is judged as it was measured, with the uncertainty of a result there. */
export function measuredErrors(
  fit: Fit,
  options: CorrectionOptions,
  { tolerance, rule }: Judging,
): MeasuredError[] {
  const { x, y } = fit.standards;
  const { coverage } = optionsFor(fit, options);
  const ways = waysOf(fit);
  const levels = new Map<string, number[]>();
  for (const [i, way] of ways.entries())
    if (!levels.get(`${x[i]} ${way}`)?.push(i)) levels.set(`${x[i]} ${way}`, [i]);
  const errors = Array.from(levels.values(), (points) => {
    const stimulus = x[points[0]];
    const indication = points.reduce((sum, i) => sum + y[i], 0) / points.length;
    const u = statedOf(fit, points, statedAt(fit, options, indication));
    const { uncertainty, dof } = predictReading(
      fit,
      stimulus,
      u === undefined ? { count: points.length } : { uncertainty: u },
    );
    const error = new AbsUncertainty(indication - stimulus, uncertainty, { dof });
    const limit = tolerance.at(stimulus);
    return {
      stimulus,
      way: ways[points[0]],
      error: error.value,
      expanded: error.interval(coverage).coverageFactor * uncertainty,
      conformity: conformity(error, { lower: -limit, upper: limit, rule, coverage }),
    };
  });
  return errors.sort((a, b) => a.stimulus - b.stimulus);
}

const MOST_LISTED = 60;

/** Measured errors, rounded by their uncertainties. Of many, it has those that are least likely to be within the tolerance. Show its `note`. */
export function measuredErrorsTable(fit: Fit, errors: readonly MeasuredError[]): TextTable {
  const unit = unitOf(fit, 'stimulus') || unitOf(fit, 'response');
  const worst = new Set(
    errors.toSorted((a, b) => a.conformity.probability - b.conformity.probability).slice(0, MOST_LISTED),
  );
  const rows = errors.filter((each) => worst.has(each));
  return {
    ...tableOf<MeasuredError>(
      [
        { head: withUnit('Standard', unit), cell: ({ stimulus }) => rounded(stimulus, stimulusDigits(fit)) },
        rows.some(({ way }) => way) && { head: 'Readings', cell: ({ way }) => oneLine(way), wordy: true },
        { head: withUnit('Error', unit), cell: ({ error, expanded }) => signed(roundedTo(error, expanded)) },
        { head: withUnit('U', unit), cell: ({ expanded }) => roundedTo(expanded, expanded) },
        ...conformityColumns(rows, (row) => row.conformity),
      ],
      rows,
    ),
    note: `An error is the mean indication less the standard, as it was measured.${rows.length < errors.length ? ` These are the worst ${rows.length} of ${errors.length}.` : ''}`,
  };
}
