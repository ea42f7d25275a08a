import { lineageOfInput, sensitivities } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf, Result, type Uncertainty } from '../number/uncertainty.ts';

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
    lineageOfInput({
      source,
      loadings: [...input.loadings],
      group,
      dof,
      shape: 'normal',
      label,
      value: input.source === undefined ? value : undefined,
    }),
  );
}

/**
 * A quantity whose errors are found to be `factor` times what was stated, by the estimate of scale of a group. It stays
 * correlated with the original. The result is `undefined` if its uncertainty was not stated, but rests on a named group already.
 */
export function rescaledInputs(
  quantity: UncertaintyLike,
  { factor, group, dof }: Pick<SharedInput, 'group' | 'dof'> & { readonly factor: number },
): Uncertainty | undefined {
  const stated = [...sensitivities(lineageOf(quantity))];
  if (stated.some(([input]) => typeof input.group === 'string')) return undefined;
  const inputs = stated.map(
    ([input, slope]) => [{ ...input, group, dof: Math.min(dof, input.dof) }, factor * slope] as const,
  );
  return new Result(quantity.value, { inputs: new Map(inputs), operands: [], slopes: [] });
}
