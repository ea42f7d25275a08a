/** Options of every evaluation. */
export interface EvaluateOptions {
  /** Return a result beyond the calibrated range in place of `OUT_OF_RANGE`. Default false. */
  readonly extrapolate?: boolean;
}

/** Options of inverse evaluation. */
export interface StimulusOptions extends EvaluateOptions {
  /** Where the search starts. It cannot change the result. Default: by linear interpolation. */
  readonly guess?: number;
  /** The most steps that the search may take. Default 500. */
  readonly maxIterations?: number;
  /** `'linear'` (the default) is value ± k·u. `'inversion'` inverts the prediction band; an end that the band never closes is infinite. */
  readonly interval?: 'linear' | 'inversion';
  /**
   * For a calibration over occasions: a name for the new one on which the reading was taken. Results with one name share its
   * error. Default: the reading has an occasion of its own.
   */
  readonly occasion?: string;
}
