import { combine, componentsOf } from '../lineage/components.ts';
import type { Operand } from '../number/operand.ts';
import { lineageOf } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';

function sharedSum(a: Operand, b: Operand, unitA: number, unitB: number): number {
  const others = componentsOf(lineageOf(b));
  let sum = 0;
  for (const [source, { loadings }] of componentsOf(lineageOf(a))) {
    const other = others.get(source)?.loadings ?? [];
    for (let k = 0; k < Math.min(loadings.length, other.length); k++)
      sum += (loadings[k] / unitA) * (other[k] / unitB);
  }
  return sum;
}

/** The covariance of two results, through the inputs that they share. */
export function covariance(a: Operand, b: Operand): number {
  return sharedSum(a, b, 1, 1);
}

/** The correlation coefficient of two results. Throws `INVALID_UNCERTAINTY` if either is exact. */
export function correlation(a: Operand, b: Operand): number {
  const [ua, ub] = [a, b].map((operand) => combine(lineageOf(operand)).uncertainty);
  if (ua === 0 || ub === 0) {
    throw new UncertaintyError(
      'INVALID_UNCERTAINTY',
      'An exact value has no correlation. Use covariance, which is 0.',
    );
  }
  return Math.max(-1, Math.min(1, sharedSum(a, b, ua, ub)));
}
