import type { FoundTable } from '@polycal/table';
import type { CalibrationChoices } from './choices.ts';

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
  /** How many readings of standards it would give. */
  readonly standards: number;
  /** How many samples it would give. */
  readonly samples: number;
  /** Why it gives none as it is, for people; `null` if it does. */
  readonly problem: string | null;
}

/** How to read a file that is inspected. */
export type InspectChoices = Pick<CalibrationChoices, 'sheet' | 'range' | 'separator' | 'decimal' | 'layout'>;
