import type { Conversion, DetectionLimits, Fit, PolyCalError } from '@polycal/fit';
import type { StandardSelection, Table, TableError, TableRemark } from '@polycal/table';
import type { Advice } from '../advice/advise.ts';
import type { InputFile } from '../options/input-file.ts';

/** A calibration, and how it came out of its file. */
export interface Calibrated extends Partial<Advice> {
  /** The calibration, annotated with all that its report needs, any `acceptance` included. `JSON.stringify` saves it. */
  readonly fit: Fit;
  /** The samples, each with its label and its result. */
  readonly samples: readonly (readonly [label: string, conversion: Conversion])[];
  /** The file as it was read. */
  readonly table: Table;
  /** The columns and rows that were used. Show its `notes` and `warnings`, and those of `fit`. */
  readonly selection: StandardSelection;
  /** The detection limits, if they were asked for. */
  readonly limits?: DetectionLimits;
}

/** Why there is no calibration, and how far the work got. */
export interface CalibrationFailure {
  /** The error. Its `code` names the cause, and its `remedies` say what to try. */
  readonly error: PolyCalError | TableError;
  /** The file at fault: that of the standards, of their amounts, or a matrix. */
  readonly file: InputFile;
  /** The standards' file as it was read, if it could be. */
  readonly table: Table | undefined;
  /** The columns and rows, if they were found. */
  readonly selection: StandardSelection | undefined;
}

/** What `tryCalibrate` gives. */
export type CalibrationOutcome =
  | ({ readonly ok: true } & Calibrated)
  | ({ readonly ok: false } & CalibrationFailure);

/** What became of the rows that have one value in a column. */
export type GroupOutcome = CalibrationOutcome & {
  /** The value that these rows have in that column: the analyte, channel or day. */
  readonly group: string;
};

/** What `calibrateEach` gives: an outcome for each group, or the failure that left it with none. */
export type RunOutcome =
  | {
      /** The `warnings`, and any note on the groups as a whole, each with its remedies. */
      readonly remarks?: readonly TableRemark[];
      readonly ok: true;
      /** In the order of the file. Any of them may have failed. */
      readonly groups: readonly GroupOutcome[];

      /** Signs that rows were lost between the groups. Show them. */
      readonly warnings: readonly string[];
    }
  | ({ readonly ok: false } & CalibrationFailure);
