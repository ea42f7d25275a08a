import { lineageOfInput } from '../lineage/lineage.ts';
import { Result, type Uncertainty } from '../number/uncertainty.ts';

/** An input whose links to others are by name, so that they hold between runs and copies of this package. */
export interface SharedInput {
  /** Inputs with one source share its errors. Its first word says whose they are, in a budget. Default: errors of its own. */
  readonly source?: string;
  /** The weight of each of the source's independent, unit-variance errors. */
  readonly loadings: readonly number[];
  /** Inputs of one group rest on one estimate of scale. Where their `dof` differ, a result gets the fewest. */
  readonly group: string;
  /** The degrees of freedom of the group's scale; `Infinity` if it is known. */
  readonly dof: number;
  /** The name of the input in a budget. */
  readonly label: string;
}

/** Makes such an input. Nothing but the value is checked. */
export function sharedInput(value: number, input: SharedInput): Uncertainty {
  const { source = {}, group, dof, label } = input;
  return new Result(
    value,
    lineageOfInput({ source, loadings: [...input.loadings], group, dof, shape: 'normal', label }),
  );
}
