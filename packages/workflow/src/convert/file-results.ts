import type { DecisionRule } from '@polycal/conformity';
import type { Remedy, Result, ResultFormula } from '@polycal/fit';
import type { Cell, CsvOptions, ReadingChoices, ReadOptions } from '@polycal/table';
import type { InputFile } from '../options/input-file.ts';

/** Something that must be said while a file is converted. */
export interface FileRemark {
  /** An error is why a reading has no result, a warning a reason to doubt one, and a note what was assumed. */
  readonly kind: 'note' | 'warning' | 'error';
  /** What was found, for people. */
  readonly message: string;
  /** What to try, spelt as the flags of `polycal stimulus`. */
  readonly remedies: readonly Remedy[];
  /** Whether the message starts with a line or a group of the file. */
  readonly placed?: boolean;
  /** Whether the note involves no guess, as when a comment is skipped. Default false. */
  readonly isRoutine?: boolean;
}

/** How to read a file of readings and convert them. Each but the callbacks is the flag of `polycal stimulus` that has its name. */
export interface FileChoices
  extends Omit<ReadOptions, 'numericColumns' | 'layout' | 'where'>,
    Pick<ReadingChoices, 'column' | 'u' | 'k' | 'internalStandard' | 'dilution'> {
  /** For a plate: a grid that gives each well a label. Default: one in the same file. */
  readonly layout?: InputFile;
  /** Rows that agree in this column are replicates of one sample. Default: none, but on a plate the wells' labels. */
  readonly group?: string;
  /** A function of the stimulus x and of the row's columns to report, such as `x*Volume/Mass`. Default: the stimulus is reported. */
  readonly formula?: string;
  /** Quantities of the formula that are common to all the rows, each as `NAME=READING[:SHAPE]`. Default: none. */
  readonly given?: readonly string[];
  /** The limits that each result is judged by, as `LOW,HIGH`. Either may be empty. Default: results are not judged. */
  readonly spec?: string;
  /** The decision rule for those limits. Default `'guarded'`. */
  readonly rule?: DecisionRule;
  /** The coverage probability of the intervals. Default 0.95. */
  readonly coverage?: number;
  /** Convert readings beyond the calibrated range. Default false. */
  readonly extrapolate?: boolean;
  /** Work out each result's `modelUncertainty`. Default false. */
  readonly budget?: boolean;
  /** A function that is told what was assumed, and of the first ten errors and warnings, as they arise. Show them. */
  readonly onRemark?: (kind: 'note' | 'warning' | 'error', message: string) => void;
  /**
   * A function that is told the same as `onRemark`, with the remedies of each remark and whether it is about a
   * place in the file.
   */
  readonly onRemarkInFull?: (remark: FileRemark) => void;
}

/** A row of the file, or a group of rows, with its result. A number that it lacks is NaN. */
export interface FileResult extends Result {
  /** One cell for each of the `headers`. */
  readonly cells: readonly Cell[];
}

/** The results of a file, which come a batch at a time so that memory does not grow with its length. */
export interface FileResults {
  /**
   * The headers of the file's columns. With `group`, they are those of the label, the number of readings, their
   * mean and any dilution.
   */
  readonly headers: readonly string[];
  /** The formula whose results these are, if they are not stimuli. */
  readonly formula?: ResultFormula;
  /** Whether a result's first cell names it, as the label of a group or a well does. */
  readonly labelled: boolean;
  /** How to write CSV so that the spreadsheet which wrote the file opens it. */
  readonly dialect: CsvOptions;
  /** A result's cells as a workbook should hold them, with numbers as numbers. */
  typed(cells: readonly Cell[]): readonly Cell[];
  /** The results, in the order of the file. They can be gone through once. */
  readonly batches: AsyncIterable<readonly FileResult[]>;
}
