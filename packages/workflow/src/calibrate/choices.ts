import type { Provenance, ScoringStrategy, TransformName, WeightRule } from '@polycal/fit';
import type { ReadOptions, StandardChoices } from '@polycal/table';
import type { InputFile } from './input-file.ts';

/** How to read a file of standards and fit them. Each is the flag of `polycal fit` that has its name. */
export interface CalibrationChoices
  extends Omit<StandardChoices, 'amounts' | 'fitBlanks'>,
    Omit<ReadOptions, 'numericColumns' | 'layout'> {
  /** A table of the standards' stimuli, to be joined by label. `x` then names a column of it. Default: none. */
  readonly amounts?: InputFile;
  /** For a plate: a grid that gives each well a standard's stimulus or a sample's label. Default: one in the same file. */
  readonly layout?: InputFile;
  /** The covariance matrix of the stimuli, in place of `ux`. Default: none. */
  readonly covX?: InputFile;
  /** The covariance matrix of the responses, in place of `uy`. Default: none. */
  readonly covY?: InputFile;
  /** cov(x of the row, y of the column). Default 0. */
  readonly covXY?: InputFile;
  /** Relative weights of the responses. Default: none. */
  readonly weights?: WeightRule;
  /** The stated uncertainties are known only up to one factor. Default false. */
  readonly estimateScale?: boolean;
  /** Take neither the scatter, the replicates, the degree nor the size of stated uncertainties on trust. Default false. */
  readonly cautious?: boolean;
  /** Fit the polynomial in this function of the stimulus. Default: none. */
  readonly transformX?: TransformName;
  /** Likewise for the response. Default: none. */
  readonly transformY?: TransformName;
  /** Fit only these powers of the stimulus, or of its transform. Default: all up to the degree. */
  readonly powers?: readonly number[];
  /** Fit this degree. Default: chosen from the data. */
  readonly degree?: number;
  /** The highest degree to choose from. Default 6. */
  readonly maxDegree?: number;
  /** How to choose the degree. Default `'auto'`. */
  readonly score?: ScoringStrategy;
  /** A point (x, y) that the curve must pass through. Default: none. */
  readonly through?: readonly [number, number];
  /** Where the calibration holds, in the unit of the stimulus. Default: the range of the standards. */
  readonly domain?: readonly [number, number];
  /** Let a curve that turns over be chosen. Default false. */
  readonly allowNonMonotonic?: boolean;
  /** The coverage probability of the samples' intervals. Default 0.95. */
  readonly coverage?: number;
  /** Convert samples beyond the calibrated range. Default false. */
  readonly extrapolate?: boolean;
  /** Work out the detection limits, and warn of results below them. Default false. */
  readonly limits?: boolean;
  /** The risk of a false result, for `limits`. Default 0.05. */
  readonly alpha?: number;
  /** The standard uncertainty of a blank reading, which `limits` needs under weights or stated uncertainties. */
  readonly blankU?: number;
  /** Judge the run by a percentage (`10%`), a tolerance in the unit of the stimulus (`0.05`), or `ich-m10`. Default: it is not judged. */
  readonly accept?: string;
  /** The user's own facts, each as `KEY=VALUE`. Default: none. */
  readonly record?: readonly string[];
  /** The file that these choices came from, for the record alone. Default: none. */
  readonly method?: InputFile;
  /** What to record beside the files' names and digests: the program, and its options. Default: nothing. */
  readonly provenance?: Pick<Provenance, 'software' | 'options'>;
}
