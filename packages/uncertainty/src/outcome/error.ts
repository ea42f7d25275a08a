/** Why an operation of `@polycal/uncertainty` failed. */
export type UncertaintyErrorCode =
  | 'NOT_FINITE'
  | 'INVALID_UNCERTAINTY'
  | 'INVALID_COVARIANCE'
  | 'INVALID_OPTION'
  | 'INVALID_FORMAT'
  | 'LENGTH_MISMATCH'
  | 'TOO_FEW_POINTS'
  | 'ZERO_VALUE'
  | 'LIMIT_EXCEEDED';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class UncertaintyError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'UncertaintyError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: UncertaintyErrorCode;

  constructor(code: UncertaintyErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
