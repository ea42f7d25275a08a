import type { Data } from '../problem/data.ts';
import type { ScatterFormula } from './formula.ts';

/** How the variance of a reading changes along the curve, up to one factor. */
export interface VarianceLaw {
  /** The reciprocal of that relative variance, for a reading y at the stimulus x. It is usable only if finite and positive. */
  weightAt(x: number, y: number): number;
  /** The law as numbers, for code that must evaluate it elsewhere. It is empty if the scatter is equal. */
  readonly terms: Pick<ScatterFormula, 'rule' | 'shape'>;
}

/** What the calibration says of the mean of a sample's readings. */
export interface ReadingScatter {
  /** The standard uncertainty of that mean. */
  readonly uncertainty: number;
  /** The part of its variance that was estimated from the standards' replicates, apart from the scale. It may be negative. */
  readonly within: number;
  /** Whether the readings come from a new occasion, as those that are turned into a stimulus do. */
  readonly isNew: boolean;
}

/** The scatter beside the curve itself, where there is no reading. */
export const NO_READING: ReadingScatter = { uncertainty: 0, within: 0, isNew: false };

/** The scatter of a response that is exact, or whose uncertainty does not come from the calibration. */
export const STATED_READING: ReadingScatter = { uncertainty: 0, within: 0, isNew: true };

/** An error of the curve that rests on the scatter of the standards, but is not in the covariance of the coefficients. */
export interface ScatterError {
  /** The name of the error in a budget. */
  readonly label: string;
  /** Its independent parts, each of one standard deviation, as Chebyshev coefficients. */
  readonly parts: readonly (readonly number[])[];
  /** Whether it is an error of the curve's own coefficients, and not a term that the curve lacks. */
  readonly ofCoefficients: boolean;
}

/** All that results need to know of how the standards scatter, whichever way that was estimated. It is in the fitted variables. */
export interface ScatterModel {
  /** The standards, with the uncertainties by which they were weighted. */
  readonly data: Data;
  /** The factor on the uncertainty of the coefficients. It is `null` if stated uncertainties stand as they are. */
  readonly scale: number | null;
  /** The degrees of freedom of `scale`, which are infinite if there is none. */
  readonly dof: number;
  readonly law: VarianceLaw;
  /** At unit weight, the mean of n readings has the variance `shared + own/n`. */
  readonly size: Pick<ScatterFormula, 'shared' | 'own'>;
  readonly errors: readonly ScatterError[];
  /** The independent parts by which a new occasion departs from the curve, as Chebyshev coefficients. */
  readonly newOccasion: readonly (readonly number[])[];
  /** Whether `scale` and `dof` hold all along the curve and say everything, which is what the batch kernels assume. */
  readonly isUniform: boolean;
  /** Whether the stated uncertainties of the responses were found too small, so that the one stated for a reading is only its weight. */
  readonly enlargesStated: boolean;
  /** The scatter of the mean of `count` readings that each have this weight. */
  ofMean(weight: number, count: number): ReadingScatter;
  /** The degrees of freedom of the curve at x and a reading together. `curveVariance` is the curve's part of their variance. */
  dofAt(x: number, reading: ReadingScatter, curveVariance: () => number): number;
}
