/** Relative weights as a function of the stimulus or the response. */
export type WeightRule = '1/x' | '1/x^2' | '1/y' | '1/y^2';

export const WEIGHT_RULES: readonly WeightRule[] = ['1/x', '1/x^2', '1/y', '1/y^2'];

/** The weight at a point. It is usable only if finite and positive. */
export function weightAt(rule: WeightRule, x: number, y: number): number {
  const base = rule === '1/x' || rule === '1/x^2' ? x : y;
  return rule === '1/x' || rule === '1/y' ? 1 / base : 1 / (base * base);
}
