import type { ConvertOptions } from '@polycal/fit';
import type { FurtherReadings } from '../tables/results.ts';
import type { ToleranceOptions } from '../words/judging.ts';

/** Options of `renderReport`. The coverage, and whether to extrapolate, default to what the calibration's annotations say. */
export interface ReportOptions extends Pick<ConvertOptions, 'coverage' | 'extrapolate'>, ToleranceOptions {
  /** The standard uncertainty of an indication in the table of corrections. Default: as for `corrections`. */
  readonly u?: number;
  /** Results to show after those of its samples. Default: none. */
  readonly readings?: FurtherReadings;
}
