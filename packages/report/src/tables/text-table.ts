/** Cells as people read them, to be laid out as text or HTML. */
export interface TextTable {
  /** The heading of each column. */
  readonly head: readonly string[];
  /** The rows of the table. Each has one cell for each heading, already rounded. */
  readonly rows: readonly (readonly string[])[];
  /** The columns that hold words, not numbers. */
  readonly wordy: readonly number[];
  /** What a reader must be told under it. `formatTable` leaves it to its caller. */
  readonly note?: string;
}
