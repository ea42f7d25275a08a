import type { StimulusOptions } from '../evaluate/options.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { WarningCode } from '../outcome/warning.ts';

/** How a reading fared. `model-only` means that the reading's own uncertainty is unknown, and not included. */
export type ResultStatus = 'ok' | 'model-only' | 'extrapolated' | 'out-of-range' | 'not-a-number';

/** A converted reading, as JSON gives it. What is infinite or missing is `null`. */
export interface ResultRow {
  /** The stimulus or response that was wanted, in its own unit. */
  readonly value: number | null;
  /** Its standard uncertainty, in the same unit. */
  readonly uncertainty: number | null;
  /** The effective degrees of freedom of that uncertainty. */
  readonly dof: number | null;
  /** The lower end of the coverage interval. */
  readonly low: number | null;
  /** The upper end of the coverage interval. */
  readonly high: number | null;
  /** Whether there is a value, and what it lacks. */
  readonly status: ResultStatus;
  /** The codes of the reasons to doubt this result. Every row that polycal makes has the list. */
  readonly warnings?: readonly WarningCode[];
}

/** A converted reading, with what lies behind it. */
export interface Conversion {
  /** The numbers and the status. */
  readonly row: ResultRow;
  /** The result as an uncertain number, with the words of its warnings. `undefined` if there is a `problem`. */
  readonly estimate: Estimate | undefined;
  /** Whether the reading's own uncertainty is left out, whatever the status. */
  readonly modelOnly: boolean;
  /** Why there is no estimate. */
  readonly problem: string | undefined;
  /** What the uncertainty leaves out, for people: the reading's own, or a scale that it did not get. */
  readonly note?: string;
}

/** Options of `convertReading`. */
export interface ConvertOptions extends StimulusOptions {
  /** The coverage probability of the interval. Default 0.95. */
  readonly coverage?: number;
}
