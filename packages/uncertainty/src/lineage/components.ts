import { l2Norm } from '@polycal/linalg/low-level';
import { type Input, type Lineage, sensitivities } from './lineage.ts';

/** All that a value takes from one source of error. */
export interface Component {
  /** Of the source's inputs, one with the fewest degrees of freedom. They agree in group and shape. */
  input: Input;
  readonly loadings: number[];
}

/** The mutually independent parts of a value, by source. */
export function componentsOf(lineage: Lineage): Map<object | string, Component> {
  const components = new Map<object | string, Component>();
  for (const [input, sensitivity] of sensitivities(lineage)) {
    const component = components.get(input.source) ?? { input, loadings: [] };
    components.set(input.source, component);
    if (input.dof < component.input.dof) component.input = input;
    for (let k = 0; k < input.loadings.length; k++) {
      component.loadings[k] = (component.loadings[k] ?? 0) + sensitivity * input.loadings[k];
    }
  }
  return components;
}

/** The standard uncertainty, and its degrees of freedom by Welch–Satterthwaite. */
export function combine(lineage: Lineage): { uncertainty: number; dof: number } {
  const groups = new Map<object | string, { size: number; dof: number }>();
  for (const { input, loadings } of componentsOf(lineage).values()) {
    const group = groups.get(input.group);
    const size = l2Norm(loadings);
    groups.set(input.group, {
      size: Math.hypot(group?.size ?? 0, size),
      dof: Math.min(group?.dof ?? Infinity, input.dof),
    });
  }
  const all = [...groups.values()];
  const uncertainty = l2Norm(all.map(({ size }) => size));
  const present = all.filter(({ size }) => size > 0);
  const counted = present.length > 0 ? present : all;
  if (counted.length === 1) return { uncertainty, dof: counted[0].dof };
  return {
    uncertainty,
    dof: 1 / present.reduce((sum, { size, dof }) => sum + (size / uncertainty) ** 4 / dof, 0),
  };
}
