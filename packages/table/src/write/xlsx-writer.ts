import type { Cell } from '../contract/table.ts';

/** Writes a workbook of one sheet, a batch of rows at a time. Each call gives the next bytes of the file. */
export interface XlsxWriter {
  /** Adds rows. A number that is not finite is left empty, and text is never a formula. Throws `LIMIT_EXCEEDED`. */
  add(rows: readonly (readonly Cell[])[]): Uint8Array;
  /** Ends the file. */
  finish(): Uint8Array;
}
