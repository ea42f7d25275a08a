import type { TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import type { Row, Table } from '../contract/table.ts';
import type { RowQuantity } from '../roles/quantities.ts';
import type { ColumnChoices, Roles } from '../roles/roles.ts';

/** Which columns and rows to use. */
export interface StandardChoices extends ColumnChoices {
  /** Conditions `COLUMN=VALUE`, `COLUMN=A|B` or `COLUMN!=VALUE` that a row must all meet. Default: none. */
  readonly where?: readonly string[];
  /** A table of the standards' stimuli, to be joined by label. `x` then names a column of it. Default: none. */
  readonly amounts?: Table;
  /** Standards to leave out: rows (`3`), ranges (`'3-5'`) or labels. Default: none. */
  readonly exclude?: readonly (string | number)[];
  /** Why the standards in `exclude` are left out: one reason for all, or one for each entry. Default: none. */
  readonly excludeReason?: readonly string[];
  /** Further columns by which `selectGroups` tells its groups apart. Default: none. */
  readonly alsoBy?: readonly string[];
  /** Whether a blank that has a stated stimulus is a standard. Default true. */
  readonly fitBlanks?: boolean;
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
  /** The number of the row, counted from 1 below the header. Replicate columns give several points of one row. */
  readonly row: number;
  /** The row as it was read, with its line in the file. */
  readonly source: Row;
  /** The row's entry in the column of labels, or `''` if there is none. */
  readonly label: string;
  /** Whether the point is to be left out of the fit, and only kept on record. */
  readonly excluded: boolean;
  /** Why the point is left out, if a reason was given. */
  readonly reason?: string;
  /** The index of the response's column, if there are several. */
  readonly column?: number;
  /** The internal standard that `y` was divided by, if there is one. */
  readonly internalStandard?: number;
  /** The effect on it of each of the roles `sharedUx`, then each of `sharedUy`. Absent if there are none. */
  readonly shared?: readonly number[];
}

/** A row of the type sample, or one with readings but no stimulus; or several such rows that are replicates. */
export interface SampleRow {
  /** The sample's entry in the column of labels, or else `row N`. */
  readonly label: string;
  /** A reading for each response that is filled in. There are none if no response is a number, or if one lacks its internal standard. */
  readonly readings: number[];
  /** The standard uncertainty of one reading, from the role `u`. Of several that differ, it is their root mean square. */
  readonly uncertainty: number | undefined;
  /** The uncertainty of each reading, with `null` for none. The list is absent if they are all alike. */
  readonly uncertainties?: readonly (number | null)[];
  /** What the instrument wrote in place of a number, such as `OVRFLW`, if there are no readings for that reason. */
  readonly text?: string;
  /** The sample's value in each of the roles `quantities`. It is absent if there are none. */
  readonly quantities?: readonly RowQuantity[];
  /** The dilution factor of the sample. It is absent if that is 1. */
  readonly dilution?: number;
}

/** One reading of a row that is not fitted. */
export interface ControlRow {
  /** The number of the row, counted from 1 below the header. */
  readonly row: number;
  /** The row's entry in the column of labels, or `''` if there is none. */
  readonly label: string;
  /** The stated stimulus, if the row has one. */
  readonly x: number | undefined;
  /** The response, if the row has one. */
  readonly y: number | undefined;
  /** The dilution factor of the row. It is absent if that is 1. */
  readonly dilution?: number;
}

/** What a table holds for a calibration. */
export interface StandardSelection {
  /** Which column was taken for what. Show them. */
  readonly roles: Roles;
  /** The readings of the standards in the order of the file, excluded ones included. */
  readonly points: readonly StandardPoint[];
  /** The samples, in the order of the file. */
  readonly samples: readonly SampleRow[];
  /** The quality controls, those with no response included. */
  readonly checks?: readonly ControlRow[];
  /** The blanks that are not standards. */
  readonly blanks?: readonly ControlRow[];
  /** The readings of standards that have a stimulus but no response. */
  readonly unread?: readonly ControlRow[];
  /** The median of the internal standard among the standards in use, if there is one. */
  readonly typicalInternalStandard?: number;
  /** The table's own notes, and what was skipped or left unused. Show them. */
  readonly notes: readonly string[];
  /** Signs that the selection is not what was meant. */
  readonly warnings: readonly string[];
  /** The notes and the warnings, each with its remedies. Every selection that polycal makes has them. */
  readonly remarks?: readonly TableRemark[];
}

/** The rows that have one value in a column: what they hold for a calibration, or why they hold none. */
export type GroupSelection = {
  /** The value that these rows have in that column. */
  readonly group: string;
} & ({ readonly selection: StandardSelection } | { readonly error: TableError });

/** What a table holds for several calibrations. */
export interface GroupSelections {
  /** The groups, in the order in which they first appear. */
  readonly groups: readonly GroupSelection[];
  /** Signs that rows were lost between the groups. Show them. */
  readonly warnings: readonly string[];
  /** The `warnings`, each with its remedies. */
  readonly remarks?: readonly TableRemark[];
}
