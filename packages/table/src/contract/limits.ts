import { TableError } from './error.ts';

/** Sizes past which a file is refused with `LIMIT_EXCEEDED`. Streamed text is bound by the first two alone. */
export interface TableLimits {
  /** The most characters in a row. */
  readonly lineLength: number;
  /** The most cells in a row. */
  readonly columns: number;
  /** The most rows of a table that is read whole. */
  readonly rows: number;
  /** The most cells of a table that is read whole. */
  readonly cells: number;
  /** The most bytes of a file that is read whole. */
  readonly bytes: number;
  /** The most bytes of a workbook once it is unpacked. */
  readonly workbookBytes: number;
  /** The most cells with something in them, in all the sheets of a workbook. */
  readonly workbookCells: number;
  /** The most readings in a table of standards: its rows times its replicate columns. */
  readonly readings: number;
  /** The most readings of standards, times the shared errors that are stated for them. */
  readonly sharedEffects: number;
  /** The most calibrations that are made from one table. */
  readonly groups: number;
}

/** The limits in force. */
export const TABLE_LIMITS: TableLimits = /* @__PURE__ */ Object.freeze({
  lineLength: 1_000_000,
  columns: 5000,
  rows: 1_100_000,
  cells: 6_000_000,
  bytes: 150_000_000,
  workbookBytes: 100_000_000,
  workbookCells: 2_000_000,
  readings: 2_000_000,
  sharedEffects: 25_000_000,
  groups: 10_000,
});

export function requireWithin(size: number, limit: keyof TableLimits, what: string, line?: number): void {
  if (size <= TABLE_LIMITS[limit]) return;
  throw new TableError(
    'LIMIT_EXCEEDED',
    `${line ? `Line ${line}` : 'The file'} has more than the limit of ${TABLE_LIMITS[limit]} ${what}. Check that it is a table, and keep only what is needed.`,
    line,
  );
}
