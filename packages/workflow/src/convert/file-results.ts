import type { ResultStatus, Side, WarningCode } from '@polycal/fit';
import type { Cell, CsvOptions, ReadingChoices, ReadOptions } from '@polycal/table';
import type { InputFile } from '../calibrate/input-file.ts';

/** How to read a file of readings and convert them. Each but the last is the flag of `polycal stimulus` that has its name. */
export interface FileChoices
  extends Omit<ReadOptions, 'numericColumns' | 'layout' | 'where'>,
    Pick<ReadingChoices, 'column' | 'u' | 'k' | 'internalStandard' | 'dilution'> {
  /** For a plate: a grid that gives each well a label. Default: one in the same file. */
  readonly layout?: InputFile;
  /** Rows that agree in this column are replicates of one sample. Default: none, but on a plate the wells' labels. */
  readonly group?: string;
  /** The coverage probability of the intervals. Default 0.95. */
  readonly coverage?: number;
  /** Convert readings beyond the calibrated range. Default false. */
  readonly extrapolate?: boolean;
  /** Work out each result's `modelUncertainty`. Default false. */
  readonly budget?: boolean;
  /** Told what was assumed, and of the first ten errors and warnings, as they arise. Show them. */
  readonly onRemark?: (kind: 'note' | 'warning' | 'error', message: string) => void;
}

/** A row of the file, or a group of rows, with its result. A number that it lacks is NaN. */
export interface FileResult {
  /** One for each of the `headers`. */
  readonly cells: readonly Cell[];
  /** The stimulus or response that was wanted, in its own unit. */
  readonly value: number;
  /** Its standard uncertainty. */
  readonly uncertainty: number;
  /** The part of that which is due to the calibration, if `budget` was asked for. */
  readonly modelUncertainty: number;
  /** The effective degrees of freedom of the uncertainty. */
  readonly dof: number;
  /** The lower end of the coverage interval. */
  readonly low: number;
  /** The upper end of the coverage interval. */
  readonly high: number;
  /** Whether there is a value, and what it lacks. */
  readonly status: ResultStatus;
  /** For a result beyond the calibrated range, the side on which its stimulus lies. */
  readonly side: Side | null;
  /** The codes of the reasons to doubt it. */
  readonly warnings: readonly WarningCode[];
}

/** The results of a file, which come a batch at a time so that memory does not grow with its length. */
export interface FileResults {
  /** Of the file's columns; with `group`, of the label, the number of readings, their mean and any dilution. */
  readonly headers: readonly string[];
  /** Whether a result's first cell names it, as the label of a group or a well does. */
  readonly labelled: boolean;
  /** How to write CSV so that the spreadsheet which wrote the file opens it. */
  readonly dialect: CsvOptions;
  /** A result's cells as a workbook should hold them, with numbers as numbers. */
  typed(cells: readonly Cell[]): readonly Cell[];
  /** In the order of the file. They can be gone through once. */
  readonly batches: AsyncIterable<readonly FileResult[]>;
}
