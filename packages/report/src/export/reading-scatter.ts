import type { Fit } from '@polycal/fit';
import { type ShapeFactor, shapeFactors } from '../words/scatter.ts';
import type { Notation } from './notation.ts';

/** The variance of the mean of n bare readings y at the stimulus x is (shared + own/n) times these factors. */
export interface Scatter {
  readonly shared: number;
  readonly own: number;
  /** Under a weight rule: the variable, to this power. */
  readonly rule?: { readonly variable: 'x' | 'y'; readonly power: 1 | 2 };
  /** In a cautious fit: each factor's ((x − origin)²/unit² + floor²)^power. */
  readonly shape?: {
    readonly origin: number;
    readonly unit: number;
    readonly factors: readonly ShapeFactor[];
  };
}

export function scatterOf({ assumptions: { knowsScatter, weightRule }, caution, scale }: Fit): Scatter {
  if (!knowsScatter) return { shared: 0, own: 0 };
  const { shared, own, shape } = caution ?? { shared: 0, own: (scale ?? 0) ** 2 };
  return {
    shared,
    own,
    rule: weightRule
      ? { variable: weightRule.includes('x') ? 'x' : 'y', power: weightRule.endsWith('^2') ? 2 : 1 }
      : undefined,
    shape: shape && { ...shape, factors: shapeFactors(shape) },
  };
}

/** What the variance is a function of: the names or cells of x, y and n, and the fitted stimulus. */
interface Operands {
  readonly x: string;
  readonly y: string;
  readonly n: string;
  readonly fittedX: string;
}

/** That variance as an expression: of the user's response under a weight rule, and else of the fitted one. It is negative, or 0, where a weight rule gives a reading no weight. */
export function varianceOfReadings(
  { shared, own, rule, shape }: Scatter,
  { number, power }: Notation,
  operands: Operands,
): string {
  const { fittedX: x, n } = operands;
  const factors = [`(${number(shared)} + ${number(own)} / ${n})`];
  if (rule) factors.push(...new Array<string>(rule.power).fill(operands[rule.variable]));
  for (const { floor, power: exponent } of shape?.factors ?? []) {
    const d = `(${x} - ${number(shape?.origin ?? 0)}) / ${number(shape?.unit ?? 1)}`;
    factors.push(power(`${power(d, number(2))} + ${number(floor * floor)}`, number(exponent)));
  }
  return factors.join(' * ');
}
