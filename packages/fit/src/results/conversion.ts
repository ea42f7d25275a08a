import type { StimulusOptions } from '../evaluate/options.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Warning, WarningCode } from '../outcome/warning.ts';

/** How a reading fared. `model-only` means that the reading's own uncertainty is unknown, and not included. */
export type ResultStatus = 'ok' | 'model-only' | 'extrapolated' | 'out-of-range' | 'not-a-number';

/** Where a stimulus lies, if it is beyond the domain. On a falling curve, a response above its range is a stimulus below. */
export type Side = 'below' | 'above';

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
  /** For a result that is `out-of-range` or `extrapolated`, where that can be told; otherwise `null`. Every row that polycal makes has it. */
  readonly side?: Side | null;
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
  /** The factor k that turns the standard uncertainty into the expanded one, at the coverage asked for. */
  readonly coverageFactor?: number;
  /** What was converted: the reading, or the mean of the replicates. NaN if there was none. */
  readonly reading?: number;
  /** The words of the row's `warnings`: those of the estimate, and any about a detection limit. */
  readonly warnings?: readonly Warning[];
}

/** Options of `convertReading`. */
export interface ConvertOptions extends StimulusOptions {
  /** The coverage probability of the interval. Default 0.95. */
  readonly coverage?: number;
  /** What a stimulus, its uncertainty and its interval are multiplied by. Default 1. */
  readonly dilution?: number;
}
