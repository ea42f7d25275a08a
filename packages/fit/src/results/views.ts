// The other forms that a result takes: a row for JSON, and columns for many.
import type { WarningCode } from '../outcome/warning.ts';
import type { Result, ResultStatus, Side } from './result.ts';

/** The numbers of a result. */
type Numbers = Pick<Result, 'value' | 'uncertainty' | 'dof' | 'low' | 'high'>;
/** Those numbers, where one that is missing or infinite is `null`. */
type OrNull = { [Key in keyof Numbers]: number | null };
type Outcome = Pick<Result, 'status'> & Partial<Pick<Result, 'side' | 'warnings' | 'conformity'>>;

/** A result as JSON gives it: a number that is infinite or missing is `null`. Every row that polycal makes has `side` and `warnings`. */
export interface ResultRow extends OrNull, Outcome {
  /** Under a formula, the numbers of the stimulus that it was applied to. It is absent without one. */
  readonly measured?: OrNull;
}

/** A number as JSON holds it. */
export const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

const numbersOf = ({ value, uncertainty, dof, low, high }: Numbers): OrNull => ({
  value: orNull(value),
  uncertainty: orNull(uncertainty),
  dof: orNull(dof),
  low: orNull(low),
  high: orNull(high),
});

export function rowOf(result: Result): ResultRow {
  const { status, side, warnings, measured } = result;
  return Object.assign(
    numbersOf(result),
    { status, side, warnings: [...warnings] },
    measured && { measured: numbersOf(measured) },
  );
}

/** Many results as columns, with an entry for each reading. A number that a result lacks is NaN. */
export interface Conversions {
  /** The stimuli or responses that were wanted, in their own unit. */
  readonly values: Float64Array;
  /** The standard uncertainty of each value. */
  readonly uncertainties: Float64Array;
  /** The effective degrees of freedom of each uncertainty. */
  readonly dof: Float64Array;
  /** The lower ends of the coverage intervals. */
  readonly low: Float64Array;
  /** The upper ends of the coverage intervals. */
  readonly high: Float64Array;
  /** Whether each result has a value, and what it lacks. */
  readonly status: readonly ResultStatus[];
  /** The `side` of each result. */
  readonly sides: readonly (Side | null)[];
  /** The codes of each result's warnings. `convertReading` gives their words, and why a reading failed. */
  readonly warnings: readonly (readonly WarningCode[])[];
  /** The different notes that the readings would get from `convertReading`. */
  readonly notes: readonly string[];
}

export function columnsOf(results: readonly Result[], notes: readonly string[]): Conversions {
  const column = (of: (result: Result) => number): Float64Array =>
    new Float64Array(results.length).map((_, i) => of(results[i]));
  return {
    values: column(({ value }) => value),
    uncertainties: column(({ uncertainty }) => uncertainty),
    dof: column(({ dof }) => dof),
    low: column(({ low }) => low),
    high: column(({ high }) => high),
    status: results.map(({ status }) => status),
    sides: results.map(({ side }) => side),
    warnings: results.map(({ warnings }) => warnings),
    notes,
  };
}
