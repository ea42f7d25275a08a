import type { Operand } from '@polycal/uncertainty';

/** A function of the stimulus and of further quantities, which is reported in place of the stimulus. `@polycal/formula` makes one from text. */
export interface ResultFormula {
  /** What the result is called. */
  readonly name: string;
  /** The unit of the result, if it has one. */
  readonly unit?: string;
  /** The names of the further quantities, in order. */
  readonly names: readonly string[];
  /** The result for `values`, which are the stimulus and then those quantities. Any `gradient` is filled with the slope for each. */
  evaluate(values: ArrayLike<number>, gradient?: Float64Array): number;
  /** Why there is no finite result or slope for such values, as a sentence. */
  explain?(values: ArrayLike<number>): string | undefined;
}

/** A formula, with its further quantities for one sample. */
export interface BoundFormula {
  /** The function to report. */
  readonly formula: ResultFormula;
  /** A number or an uncertain number for each of its `names`. `null` is one that the sample lacks. */
  readonly inputs: readonly (Operand | null)[];
}
