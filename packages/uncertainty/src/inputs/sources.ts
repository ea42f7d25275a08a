import { componentsOf } from '../lineage/components.ts';
import { type Input, lineageOfInput } from '../lineage/lineage.ts';
import type { Operand } from '../number/operand.ts';
import { lineageOf, Result, type Uncertainty } from '../number/uncertainty.ts';

/** One source of error, and what it does to each of some quantities. */
export interface SourceOfErrors {
  /** Of the source's inputs, one with the fewest degrees of freedom. They agree in group and shape. */
  readonly input: Input;
  /** By the index of each quantity that depends on the source: the weight of each of its independent, unit-variance errors. */
  readonly loadings: ReadonlyMap<number, readonly number[]>;
}

/** The mutually independent sources of the errors of some quantities. */
export function sourcesOf(quantities: readonly Operand[]): SourceOfErrors[] {
  const sources = new Map<object | string, { input: Input; loadings: Map<number, number[]> }>();
  for (const [i, quantity] of quantities.entries())
    for (const [key, { input, loadings }] of componentsOf(lineageOf(quantity))) {
      if (loadings.every((loading) => loading === 0)) continue;
      const source = sources.get(key) ?? { input, loadings: new Map() };
      if (input.dof < source.input.dof) source.input = input;
      source.loadings.set(i, loadings);
      sources.set(key, source);
    }
  return [...sources.values()];
}

/** The error of an input, as an uncertain zero. Nothing is checked. */
export const errorOf = (input: Input): Uncertainty => new Result(0, lineageOfInput(input));
