import type { Estimate } from './estimate.ts';
import type { Remedy } from './remedy.ts';

/** Why an operation of `@polycal/fit` failed. */
export type PolyCalErrorCode =
  | 'LENGTH_MISMATCH'
  | 'NOT_FINITE'
  | 'INVALID_UNCERTAINTY'
  | 'INVALID_COVARIANCE'
  | 'INVALID_DOMAIN'
  | 'INVALID_CONSTRAINT'
  | 'INVALID_BASIS'
  | 'INVALID_OPTION'
  | 'TOO_FEW_POINTS'
  | 'NON_MONOTONIC'
  | 'OUT_OF_RANGE'
  | 'NO_CONVERGENCE'
  | 'LIMIT_EXCEEDED'
  | 'INVALID_CALIBRATION';

/** What an error may carry besides its code. */
export interface ErrorDetails {
  /** The standard at fault, counted from 0. Messages count from 1. */
  readonly index?: number;
  /** The extrapolated result, if the code is `OUT_OF_RANGE` and there is one. */
  readonly estimate?: Estimate;
  /** Every stimulus that gives the response, if the code is `NON_MONOTONIC`. */
  readonly solutions?: readonly number[];
  /** The options that would put it right, the best first. */
  readonly remedies?: readonly Remedy[];
}

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class PolyCalError extends Error implements ErrorDetails {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'PolyCalError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: PolyCalErrorCode;
  /** The standard at fault, counted from 0, if one is. */
  declare readonly index?: number;
  /** The extrapolated result, if the code is `OUT_OF_RANGE` and there is one. */
  declare readonly estimate?: Estimate;
  /** Every stimulus that gives the response, if the code is `NON_MONOTONIC`. */
  declare readonly solutions?: readonly number[];
  /** The options that would put it right, the best first. The list is empty if none would. */
  readonly remedies: readonly Remedy[];

  constructor(code: PolyCalErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    Object.assign(this, details);
    this.remedies = details.remedies ?? [];
  }
}
