import type { Remedy } from '@polycal/fit';

/** Why a calibration could not be shown as asked. */
export type ReportErrorCode = 'INVALID_OPTION' | 'NON_MONOTONIC' | 'LIMIT_EXCEEDED';

/** The error that this package throws of its own. Branch on `code`; the message is for people. */
export class ReportError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'ReportError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: ReportErrorCode;

  /** The options that would put it right, the best first. The list is empty if none would. */
  readonly remedies: readonly Remedy[];

  constructor(code: ReportErrorCode, message: string);
  /** Makes an error that has remedies. */
  constructor(code: ReportErrorCode, message: string, remedies: readonly Remedy[]);
  constructor(code: ReportErrorCode, message: string, remedies: readonly Remedy[] = []) {
    super(message);
    this.remedies = remedies;
    this.code = code;
  }
}
