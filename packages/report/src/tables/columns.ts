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
