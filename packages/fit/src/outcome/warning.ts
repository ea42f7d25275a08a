/** What a warning is about. Later releases may add codes. */
export type WarningCode =
  | 'CHI_SQUARE_FAILED'
  | 'DEGREE_UNCERTAIN'
  | 'NON_MONOTONIC'
  | 'ILL_CONDITIONED_POWER_FORM'
  | 'LACK_OF_FIT'
  | 'SLOPE_UNCERTAIN'
  | 'SUSPECT_STANDARD'
  | 'UNEQUAL_SCATTER'
  | 'REPLICATES_NOT_INDEPENDENT'
  | 'NO_SCATTER'
  | 'SHARED_ERROR_LIKELY'
  | 'REPLICATES_DISAGREE'
  | 'REPLICATE_OUT_OF_RANGE'
  | 'WEIGHT_EXTRAPOLATED'
  | 'TRANSFORM_SUGGESTED'
  | 'BELOW_DETECTION_LIMIT'
  | 'BELOW_QUANTIFICATION_LIMIT';

/** A reason for doubt that does not stop the calculation. */
export interface Warning {
  /** What it is about. Branch on this; the message may change. */
  readonly code: WarningCode;
  /** What was seen and what to do, for people. */
  readonly message: string;
}
