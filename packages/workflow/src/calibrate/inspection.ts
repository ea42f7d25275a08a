import type { Remedy } from '@polycal/fit';
import type { FoundTable } from '@polycal/table';
import type { CalibrationChoices } from '../options/choices.ts';

/** What a column would be taken for. */
export type ColumnRole =
  | 'stimulus'
  | 'response'
  | 'stimulus uncertainty'
  | 'response uncertainty'
  | 'label'
  | 'type';

/** A table in a file, and what a calibration would make of it. */
export interface Inspection extends Omit<FoundTable, 'table'> {
  /** How many rows of data it has; for a plate, how many wells. */
  readonly rows: number;
  /** Each column that is not empty: its number from 1, its header, its first values, and its role if it would get one. */
  readonly columns: readonly { number: number; header: string; values: string[]; role: ColumnRole | null }[];
  /** Whether its columns were read as rows unasked, since nothing else makes it a table. It is absent if they were not. */
  readonly transposed?: boolean;
  /** How many readings of standards it would give. */
  readonly standards: number;
  /** How many samples it would give. */
  readonly samples: number;
  /** Why the table gives no standards as it is, for people. It is `null` if it gives some. */
  readonly problem: string | null;
  /** What a calibration could try about that problem. */
  readonly remedies?: readonly Remedy[];
}

/** How to read a file that is inspected. */
export type InspectChoices = Pick<
  CalibrationChoices,
  'sheet' | 'range' | 'separator' | 'decimal' | 'layout' | 'transpose'
>;
