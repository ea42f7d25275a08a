import type { Conformity } from '@polycal/conformity';
import { probabilityInWords, verdictInWords } from '../words/judging.ts';
import type { TextTable } from './text-table.ts';

/** One column of a table: its heading, and how a row gives its cell. */
export interface Column<Row> {
  readonly head: string;
  readonly cell: (row: Row, index: number) => string;
  /** Whether it holds words, not numbers. */
  readonly wordy?: boolean;
}

/** A column that does not apply is `false`. */
export type Columns<Row> = readonly (Column<Row> | false)[];

export function tableOf<Row>(given: Columns<Row>, rows: readonly Row[]): TextTable {
  const columns = given.filter((column) => column !== false);
  return {
    head: columns.map(({ head }) => head),
    rows: rows.map((row, i) => columns.map(({ cell }) => cell(row, i))),
    wordy: columns.flatMap(({ wordy }, j) => (wordy ? [j] : [])),
  };
}

/** The verdict and the probability of being within the limits, if any of some rows was judged. */
export function conformityColumns<Row>(
  rows: readonly Row[],
  of: (row: Row) => Conformity | null | undefined,
): Columns<Row> {
  if (rows.every((row) => of(row) === undefined)) return [];
  return [
    { head: 'Conformity', cell: (row) => verdictInWords(of(row)?.verdict), wordy: true },
    { head: 'Probability within', cell: (row) => probabilityInWords(of(row)?.probability) },
  ];
}
