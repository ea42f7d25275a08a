import type { TableRemedy } from './remark.ts';

/** Why a file could not be read as asked. */
export type TableErrorCode =
  | 'UNREADABLE_FILE'
  | 'NO_DATA'
  | 'MALFORMED_ROW'
  | 'NOT_A_NUMBER'
  | 'AMBIGUOUS_NUMBER'
  | 'AMBIGUOUS_COLUMNS'
  | 'UNKNOWN_COLUMN'
  | 'UNKNOWN_SHEET'
  | 'UNKNOWN_TABLE'
  | 'INVALID_OPTION'
  | 'LIMIT_EXCEEDED';

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class TableError extends Error {
  /** The name of this class of error. Test it in place of `instanceof`, which fails between two copies of the package. */
  override readonly name = 'TableError';
  /** The cause. Its values are stable between releases; messages are not. */
  readonly code: TableErrorCode;
  /** The line of the file, or row of the sheet, at fault, counted from 1. */
  readonly line: number | undefined;

  /** The options that would put it right, the best first. The list is empty if none would. */
  readonly remedies: readonly TableRemedy[] = [];

  constructor(code: TableErrorCode, message: string, line?: number) {
    super(message);
    this.code = code;
    this.line = line;
  }
}

/** An error that says what to try. */
export const remediable = (error: TableError, ...remedies: TableRemedy[]): TableError =>
  Object.assign(error, { remedies });

/** A user's text in quotes, cut to a length that suits a message. */
export function quoted(text: string | number): string {
  const whole = String(text);
  return `"${whole.length > 60 ? `${whole.slice(0, 57)}…` : whole}"`;
}

/** The first few of a list, for a message. */
export function listed(items: readonly (string | number)[], most = 8): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
