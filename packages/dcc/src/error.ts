/** Why a certificate could not be read or written. */
export type DccErrorCode = 'INVALID_CERTIFICATE' | 'UNKNOWN_UNIT' | 'LIMIT_EXCEEDED';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class DccError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'DccError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: DccErrorCode;

  constructor(code: DccErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export const invalid = (message: string): DccError => new DccError('INVALID_CERTIFICATE', message);
