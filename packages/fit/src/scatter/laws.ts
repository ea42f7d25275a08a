import type { ScatterShape } from '../cautious/scatter-shape.ts';
import { relativeVariance } from '../cautious/scatter-shape.ts';
import type { Data } from '../problem/data.ts';
import type { WeightRule } from '../problem/weight-rule.ts';
import { weightAt } from '../problem/weight-rule.ts';
import type { Transforms } from '../transform/transform.ts';
import type { VarianceLaw } from './model.ts';

/** Every reading has the same variance. */
const EQUAL: VarianceLaw = { weightAt: () => 1, terms: {} };

/** The variance is proportional to x, x², y or y², in the user's units. */
function ruleLaw(rule: WeightRule, transforms: Transforms | undefined): VarianceLaw {
  return {
    weightAt: (x, y) => weightAt(rule, x, y, transforms),
    terms: { rule: { variable: rule.includes('x') ? 'x' : 'y', power: rule.endsWith('^2') ? 2 : 1 } },
  };
}

/** The law that the user chose: a weight rule, or else equal scatter. */
export const statedLaw = ({ weights, transforms }: Data): VarianceLaw =>
  typeof weights === 'string' ? ruleLaw(weights, transforms) : EQUAL;

/** The variance is proportional to Π (d² + floor²)^power, the geometric mean of a cautious fit's candidate shapes. */
export function shapeLaw(shape: ScatterShape): VarianceLaw {
  const { candidates, ...ruler } = shape;
  const powers = new Map<number, number>();
  for (const { floor, power, probability } of candidates)
    if (power > 0) powers.set(floor, (powers.get(floor) ?? 0) + power * probability);
  const factors = Array.from(powers, ([floor, power]) => ({ floor, power }));
  return { weightAt: (x) => 1 / relativeVariance(shape, x), terms: { shape: { ...ruler, factors } } };
}

/** Whether the variance changes along the curve. */
export const varies = ({ terms }: VarianceLaw): boolean => Boolean(terms.rule ?? terms.shape);
