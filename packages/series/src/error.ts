/** Why an operation of `@polycal/series` failed. */
export type SeriesErrorCode =
  | 'NOT_FINITE'
  | 'INVALID_ARGUMENT'
  | 'INVALID_DOMAIN'
  | 'DOMAIN_MISMATCH'
  | 'DIVISION_BY_ZERO'
  | 'INVALID_BASIS'
  | 'INVALID_JSON'
  | 'LAW_BROKEN';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class SeriesError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'SeriesError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: SeriesErrorCode;

  constructor(code: SeriesErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
