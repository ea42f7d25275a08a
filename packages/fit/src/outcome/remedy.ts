/** Something to try about a warning or an error. Each front end words it in its own terms: as flags, or as a button. */
export interface Remedy {
  /** The options to lay over those in force, spelt as in a method file. A list is given whole, and `null` takes an option away. */
  readonly method: Readonly<Record<string, true | string | readonly string[] | null>>;
  /** When or why the remedy helps, as one sentence that names no flag or control. */
  readonly reason: string;
  /** The options whose values only the user knows, such as a file. `method` is then empty, and `reason` says what to give. */
  readonly asks?: readonly string[];
}

/** The remedy of a cautious fit, which has its own way to choose the degree. */
export const cautiousRemedy = (reason: string): Remedy => ({
  method: { cautious: true, score: null },
  reason,
});
