/** Why a calibration could not be shown as asked. */
export type ReportErrorCode = 'INVALID_OPTION' | 'NON_MONOTONIC' | 'LIMIT_EXCEEDED';

/** The error that this package throws of its own. Branch on `code`; the message is for people. */
export class ReportError extends Error {
  override readonly name = 'ReportError';
  readonly code: ReportErrorCode;

  constructor(code: ReportErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
