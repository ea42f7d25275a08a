import type { Conversion, Fit, Remedy } from '@polycal/fit';
import type { InstrumentConformity } from '@polycal/report';
import type { FoundTable, Sheet, StandardSelection, Table, TableRemark } from '@polycal/table';
import type { Advice, InputFile, Method } from '@polycal/workflow';
import type { Work } from '../work/work.ts';

export type Labelled = readonly [label: string, conversion: Conversion];

/** An error, and the part of the page where it is put right. */
export interface Problem {
  readonly at: 'data' | 'model';
  readonly message: string;
  readonly line?: number;
  readonly remedies?: readonly Remedy[];
}

/** One calibration, as far as it got. */
export interface Item extends Partial<Advice> {
  /** The analyte; `''` if the table has only one. */
  readonly group: string;
  readonly selection?: StandardSelection;
  readonly fit?: Fit;
  readonly samples: readonly Labelled[];
  /** The verdict on the instrument, if it has a tolerance. */
  readonly instrument?: InstrumentConformity;
  readonly problem?: Problem;
}

/** What follows from some work. Each part is missing if an earlier one failed. */
export interface Outcome {
  readonly work: Work;
  /** Whether the source is a saved calibration, which has no sheets or table. */
  isSaved?: boolean;
  sheets?: readonly Sheet[];
  sheet?: Sheet;
  /** The standards as they were fitted, with any corrections. */
  file?: InputFile;
  /** Every table that is on the sheet. */
  tables?: readonly FoundTable[];
  /** Every table that is in the file, as it was opened. */
  everyTable?: readonly FoundTable[];
  table?: Table;
  /** The flags in force. */
  method?: Method;
  /** An item for each analyte, or one that holds the problem of the whole. There are none if the sheet is empty. */
  items: readonly Item[];
  /** The warnings that concern the run as a whole. */
  warnings: readonly TableRemark[];
}

export const sheetNameOf = ({ sheet }: Outcome): string => sheet?.name ?? '';

/** Whether the items are analytes, and not the one calibration of a table. */
export const isRun = ({ items }: Outcome): boolean => items.some(({ group }) => group !== '');
