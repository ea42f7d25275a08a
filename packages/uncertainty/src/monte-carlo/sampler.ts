import type { Random } from '@polycal/linalg/low-level';
import { gammaVariate, type Shape, unitVariate } from '../distributions/variates.ts';
import { componentsOf } from '../lineage/components.ts';
import type { Operand } from '../number/operand.ts';
import { lineageOf, numberOf } from '../number/uncertainty.ts';

/** Joint draws of some quantities. */
export interface Sampler {
  /** One draw of each quantity. */
  draw(): number[];
  /** The factor √(dof/χ²) by which this draw scales a group's normal errors. It is the same until the next draw. */
  inflation(group: object | string, dof: number): number;
}

/**
 * Draws the underlying sources of error, so quantities that share inputs stay correlated. A quantity that is
 * itself a result is drawn through its first-order dependence on them.
 */
export function createSampler(quantities: readonly Operand[], random: Random): Sampler {
  const sources = new Map<
    object | string,
    { shape: Shape; group: object | string; dof: number; errors: number[] }
  >();
  const values = quantities.map(numberOf);
  const terms = quantities.map((quantity) =>
    [...componentsOf(lineageOf(quantity)).values()].map(({ input, loadings }) => {
      const source = sources.get(input.source) ?? { ...input, errors: [] };
      sources.set(input.source, source);
      while (source.errors.length < loadings.length) source.errors.push(0);
      return { loadings, errors: source.errors };
    }),
  );
  const inflations = new Map<object | string, number>();
  const inflation = (group: object | string, dof: number): number => {
    if (dof === Infinity) return 1;
    const factor = inflations.get(group) ?? Math.sqrt(dof / 2 / gammaVariate(dof / 2, random));
    inflations.set(group, factor);
    return factor;
  };
  return {
    inflation,
    draw() {
      if (inflations.size > 0) inflations.clear();
      for (const { shape, group, dof, errors } of sources.values()) {
        const factor = shape === 'normal' ? inflation(group, dof) : 1;
        for (let k = 0; k < errors.length; k++) errors[k] = factor * unitVariate(shape, random);
      }
      return terms.map((parts, i) => {
        let error = 0;
        for (const { loadings, errors } of parts)
          for (let k = 0; k < loadings.length; k++) error += loadings[k] * errors[k];
        return values[i] + error;
      });
    },
  };
}
