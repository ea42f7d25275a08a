import type { Fit } from '@polycal/fit';
import { type ShapeFactor, shapeFactors } from '../words/scatter.ts';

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

/** How one language writes numbers, powers and the two variables. */
export interface Notation {
  number(value: number): string;
  power(base: string, exponent: string): string;
  readonly x: string;
  readonly y: string;
  readonly n: string;
}

/** That variance as an expression. It is negative, or 0, where a weight rule gives a reading no weight. */
export function varianceOfReadings({ shared, own, rule, shape }: Scatter, notation: Notation): string {
  const { number, power, x, n } = notation;
  const factors = [`(${number(shared)} + ${number(own)} / ${n})`];
  if (rule) factors.push(...new Array<string>(rule.power).fill(notation[rule.variable]));
  for (const { floor, power: exponent } of shape?.factors ?? []) {
    const d = `(${x} - ${number(shape?.origin ?? 0)}) / ${number(shape?.unit ?? 1)}`;
    factors.push(power(`${power(d, number(2))} + ${number(floor * floor)}`, number(exponent)));
  }
  return factors.join(' * ');
}
