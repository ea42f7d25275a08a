/** Something to try about a remark or an error. It has the shape of a remedy of `@polycal/fit`, on which this package does not depend. */
export interface TableRemedy {
  /** The options to set, spelt as in a method file. `null` takes one away. For `where`, `exclude` and `fill-down`, these are the items to add. */
  readonly method: Readonly<Record<string, true | string | readonly string[] | null>>;
  /** When or why the remedy helps, as one sentence that names no flag or control. */
  readonly reason: string;
  /** The options whose values only the user knows, such as a file. */
  readonly asks?: readonly string[];
}

/** Something that must be said of how a table was read. */
export interface TableRemark {
  /** A note says what was skipped or assumed. A warning is a sign that the table was not read as it was meant. */
  readonly kind: 'note' | 'warning';
  /** What was found, for people. It names no flag or control. */
  readonly message: string;
  /** What to try, the best first. */
  readonly remedies: readonly TableRemedy[];
  /** Whether the note involves no guess, as when a comment is skipped, so that only a record needs it. Default false. */
  readonly isRoutine?: boolean;
}

export const note = (message: string, ...remedies: TableRemedy[]): TableRemark => ({
  kind: 'note',
  message,
  remedies,
});

export const warning = (message: string, ...remedies: TableRemedy[]): TableRemark => ({
  kind: 'warning',
  message,
  remedies,
});

export const remedy = (method: TableRemedy['method'], reason: string): TableRemedy => ({ method, reason });

/** A remedy that needs the user to give these options. */
export const asking = (asks: readonly string[], reason: string): TableRemedy => ({
  method: {},
  reason,
  asks,
});

/** The messages of the remarks of one kind. */
export const messagesOf = (remarks: readonly TableRemark[], kind: TableRemark['kind']): string[] =>
  remarks.filter((remark) => remark.kind === kind).map(({ message }) => message);

/** The two forms in which a table carries its remarks. */
export const withNotes = (
  remarks: readonly TableRemark[],
): { notes: string[]; remarks: readonly TableRemark[] } => ({
  notes: remarks.map(({ message }) => message),
  remarks,
});

/** The remarks of a table. One that was made by hand may have only notes. */
export const remarksOf = ({
  notes,
  remarks,
}: {
  notes: readonly string[];
  remarks?: readonly TableRemark[];
}): readonly TableRemark[] => remarks ?? notes.map((message) => note(message));
