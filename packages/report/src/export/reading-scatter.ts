import type { ScatterFormula } from '@polycal/fit';
import type { Notation } from './notation.ts';

/** What the variance is a function of: the names or cells of x, y and n, and the fitted stimulus. */
interface Operands {
  readonly x: string;
  readonly y: string;
  readonly n: string;
  readonly fittedX: string;
}

/** The variance of the mean of n bare readings, as an expression. It is of the user's response under a weight rule, and else of the fitted one. It is negative, or 0, where a weight rule gives a reading no weight. */
export function varianceOfReadings(
  { shared, own, rule, shape }: ScatterFormula,
  { number, power, call }: Notation,
  operands: Operands,
): string {
  const { fittedX: x, n } = operands;
  const factors = [`(${number(shared)} + ${number(own)} / ${n})`];
  if (rule) factors.push(...new Array<string>(rule.power).fill(operands[rule.variable]));
  for (const { floor, power: exponent } of shape?.factors ?? []) {
    const along = `(${x} - ${number(shape?.origin ?? 0)}) / ${number(shape?.unit ?? 1)}`;
    const d = shape?.exponential ? call('exp', along) : along;
    factors.push(power(`${power(d, number(2))} + ${number(floor * floor)}`, number(exponent)));
  }
  return factors.join(' * ');
}
