/** Why an operation of `@polycal/linalg` failed. */
export type LinalgErrorCode =
  | 'SHAPE_MISMATCH'
  | 'NOT_FINITE'
  | 'INVALID_ARGUMENT'
  | 'RANK_DEFICIENT'
  | 'NOT_POSITIVE_DEFINITE'
  | 'INVALID_JSON';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class LinalgError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'LinalgError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: LinalgErrorCode;

  constructor(code: LinalgErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
