import type { Row, Table } from '../contract/table.ts';
import type { ColumnChoices, Roles } from '../roles/roles.ts';

/** Which columns and rows to use. */
export interface StandardChoices extends ColumnChoices {
  /** Conditions `COLUMN=VALUE`, `COLUMN=A|B` or `COLUMN!=VALUE` that a row must all meet. Default: none. */
  readonly where?: readonly string[];
  /** A table of the standards' stimuli, to be joined by label. `x` then names a column of it. Default: none. */
  readonly amounts?: Table;
  /** Standards to leave out: rows (`3`), ranges (`'3-5'`) or labels. Default: none. */
  readonly exclude?: readonly (string | number)[];
}

/** One reading of a standard. */
export interface StandardPoint {
  /** The stimulus, in the unit of its column. */
  readonly x: number;
  /** The response, in the unit of its column. */
  readonly y: number;
  /** The standard uncertainty of `x`, in its unit; `undefined` if none is stated. */
  readonly ux: number | undefined;
  /** The standard uncertainty of `y`, in its unit; `undefined` if none is stated. */
  readonly uy: number | undefined;
  /** Counted from 1, below the header. Replicate columns give several points of one row. */
  readonly row: number;
  /** The row as it was read, with its line in the file. */
  readonly source: Row;
  /** From the column of labels; `''` if there is none. */
  readonly label: string;
  /** Whether it is to be left out of the fit, and only kept on record. */
  readonly excluded: boolean;
  /** The effect on it of each of the roles `sharedUx`, then each of `sharedUy`. Absent if there are none. */
  readonly shared?: readonly number[];
}

/** A row with readings but no stimulus. */
export interface SampleRow {
  /** From the column of labels, else `row N`. */
  readonly label: string;
  /** One for each column of responses that is filled in. */
  readonly readings: number[];
  /** That of one reading, from the role `u`. Of several that differ, it is their root mean square. */
  readonly uncertainty: number | undefined;
}

/** What a table holds for a calibration. */
export interface StandardSelection {
  /** Which column was taken for what. Show them. */
  readonly roles: Roles;
  /** In the order of the file, excluded ones included. */
  readonly points: readonly StandardPoint[];
  /** The rows with readings but no stimulus, in the order of the file. */
  readonly samples: readonly SampleRow[];
  /** The table's own notes, and what was skipped or left unused. Show them. */
  readonly notes: readonly string[];
  /** Signs that the selection is not what was meant. */
  readonly warnings: readonly string[];
}
