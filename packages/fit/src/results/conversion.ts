import type { StimulusOptions } from '../evaluate/options.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Remedy } from '../outcome/remedy.ts';
import type { BoundFormula, ResultFormula } from '../outcome/result-formula.ts';
import type { Warning } from '../outcome/warning.ts';
import type { Result } from './result.ts';
import type { ResultRow } from './views.ts';

/** A converted reading, with what lies behind it. */
export interface Conversion {
  /** The numbers and the status, as JSON gives them. */
  readonly row: ResultRow;
  /** The numbers and the status, in the form that a file's results have. Every conversion that polycal makes has them. */
  readonly result?: Result;
  /** The result as an uncertain number, with the words of its warnings. `undefined` if there is a `problem`. */
  readonly estimate: Estimate | undefined;
  /** Whether the reading's own uncertainty is left out, whatever the status. */
  readonly modelOnly: boolean;
  /** Why there is no estimate. */
  readonly problem: string | undefined;
  /** What the uncertainty leaves out, for people: the reading's own, or a scale that it did not get. */
  readonly note?: string;
  /** What to try about the `problem` or the `note`. */
  readonly remedies?: readonly Remedy[];
  /** The factor k that turns the standard uncertainty into the expanded one, at the coverage asked for. */
  readonly coverageFactor?: number;
  /** What was converted: the reading, or the mean of the replicates. NaN if there was none. */
  readonly reading?: number;
  /** What a sample's row held in place of a number, such as `OVRFLW`. */
  readonly text?: string;
  /** The formula whose result this is, if it is not the stimulus itself. */
  readonly formula?: ResultFormula;
  /** The words of the row's `warnings`: those of the estimate, and any about a detection limit. */
  readonly warnings?: readonly Warning[];
}

/** Options of `convertReading`. */
export interface ConvertOptions extends StimulusOptions {
  /** The coverage probability of the interval. Default 0.95. */
  readonly coverage?: number;
  /** What a stimulus, its uncertainty and its interval are multiplied by. Default 1. */
  readonly dilution?: number;
  /** A function of the stimulus to report in its place. Any dilution is applied first. Default: none. */
  readonly formula?: BoundFormula;
}
