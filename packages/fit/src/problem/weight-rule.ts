import { type Transforms, undone } from '../transform/transform.ts';

/** Relative weights as a function of the stimulus or the response. */
export type WeightRule = '1/x' | '1/x^2' | '1/y' | '1/y^2';

export const WEIGHT_RULES: readonly WeightRule[] = ['1/x', '1/x^2', '1/y', '1/y^2'];

/** The weight at a point. It is usable only if finite and positive. A rule speaks of the user's variables, whatever is fitted. */
export function weightAt(rule: WeightRule, x: number, y: number, transforms?: Transforms): number {
  if (transforms) {
    const { stimulus, response } = transforms;
    const given = undone(response, y);
    return weightAt(rule, undone(stimulus, x), given) / (response?.derivative(given) ?? 1) ** 2;
  }
  const base = rule === '1/x' || rule === '1/x^2' ? x : y;
  return rule === '1/x' || rule === '1/y' ? 1 / base : 1 / (base * base);
}
