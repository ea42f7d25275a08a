import type { Remedy } from './remedy.ts';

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
  | 'BELOW_QUANTIFICATION_LIMIT'
  | 'RUN_REJECTED'
  | 'DILUTION_CHECK_FAILED'
  | 'BLANK_NOT_CLEAN'
  | 'STIMULUS_BACK_CALCULATED'
  | 'FEW_OCCASIONS'
  | 'UNUSED_INFLUENCE'
  | 'HYSTERESIS'
  | 'DRIFT'
  | 'ODD_GROUP';

/** A reason for doubt that does not stop the calculation. */
export interface Warning {
  /** What the warning is about. Branch on this; the message may change. */
  readonly code: WarningCode;
  /** What is wrong, for people. It names no flag or control. */
  readonly message: string;
  /** What to try, the best first. Only a warning that was saved before there were remedies lacks the list. */
  readonly remedies?: readonly Remedy[];
}

/** Makes a warning. Its keys are in the order in which a saved one is read back, so that saving it again gives the same bytes. */
export const warning = (code: WarningCode, message: string, ...remedies: Remedy[]): Warning => ({
  code,
  message,
  remedies: remedies.map(({ method, reason, asks }) => ({ method, reason, ...(asks && { asks }) })),
});
