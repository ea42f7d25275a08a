import type { WarningCode } from '../outcome/warning.ts';

/** How a reading fared. `model-only` means that the reading's own uncertainty is unknown, and not included. */
export type ResultStatus = 'ok' | 'model-only' | 'extrapolated' | 'out-of-range' | 'not-a-number';

/** Where a stimulus lies, if it is beyond the domain. On a falling curve, a response above its range is a stimulus below. */
export type Side = 'below' | 'above';

/** What became of one reading, by whichever route it came. A number that it lacks is NaN. Every other form of a result is a view of this one. */
export interface Result {
  /** The stimulus or response that was wanted, in its own unit. */
  readonly value: number;
  /** The standard uncertainty of the value. */
  readonly uncertainty: number;
  /** The part of that uncertainty which is due to the calibration. For many readings it is worked out only if `budget` is asked for. */
  readonly modelUncertainty: number;
  /** The effective degrees of freedom of the uncertainty. */
  readonly dof: number;
  /** The lower end of the coverage interval. */
  readonly low: number;
  /** The upper end of the coverage interval. */
  readonly high: number;
  /** Whether there is a value, and what it lacks. */
  readonly status: ResultStatus;
  /** For a result beyond the calibrated range, the side on which its stimulus lies, where that can be told. */
  readonly side: Side | null;
  /** The codes of the reasons to doubt the result. */
  readonly warnings: readonly WarningCode[];
  /** Under a formula, the numbers above are its result's, and these are those of the stimulus. It is absent without one. */
  readonly measured?: Measured;
  /** Whether the result is within its limits, if `@polycal/conformity` has judged it. It is `null` for one that has no value. */
  readonly conformity?: {
    readonly verdict: 'pass' | 'conditional-pass' | 'conditional-fail' | 'fail';
    readonly probability: number;
  } | null;
}

/** The stimulus that a formula was applied to, with any dilution. A number that it lacks is NaN. */
export type Measured = Pick<Result, 'value' | 'uncertainty' | 'dof' | 'low' | 'high'>;

/** A result that is still being worked out. */
export type DraftResult = { -readonly [Key in keyof Result]: Result[Key] };

const NO_WARNINGS: readonly WarningCode[] = /* @__PURE__ */ Object.freeze([]);

/** A result with this status and no numbers yet. */
export const emptyResult = (status: ResultStatus): DraftResult => ({
  value: Number.NaN,
  uncertainty: Number.NaN,
  modelUncertainty: Number.NaN,
  dof: Number.NaN,
  low: Number.NaN,
  high: Number.NaN,
  status,
  side: null,
  warnings: NO_WARNINGS,
});
