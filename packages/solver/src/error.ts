/** Why an operation of `@polycal/solver` failed. */
export type SolverErrorCode =
  | 'NOT_FINITE'
  | 'INVALID_BRACKET'
  | 'INVALID_OPTION'
  | 'NO_CONVERGENCE'
  | 'NO_ROOT';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class SolverError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'SolverError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: SolverErrorCode;

  constructor(code: SolverErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
