import { DoubleDouble } from '@polycal/linalg/low-level';
import type { Domain } from './polynomial-series.ts';

// Both conversions cancel digits, so they run in double-double, on x divided by a power of two near its size.

const exact = (value: number): DoubleDouble => new DoubleDouble(value);

function normalised([low, high]: Domain): { unit: number; centre: DoubleDouble; radius: DoubleDouble } {
  const unit = 2 ** Math.floor(Math.log2(Math.max(Math.abs(low), Math.abs(high))));
  const [a, b] = [low / unit / 2, high / unit / 2];
  return { unit, centre: new DoubleDouble(b, a), radius: new DoubleDouble(b, -a) };
}

/** value × unitᵏ, without forming a power that could overflow when the result would not. */
function timesPower(value: number, unit: number, k: number): number {
  let result = value;
  for (let i = 0; i < k; i++) result *= unit;
  return result;
}

export function toPowers(c: readonly number[], domain: Domain): number[] {
  const { unit, centre, radius } = normalised(domain);
  const zero = exact(0);
  let next = c.map(() => zero);
  let afterNext = next;
  for (let k = c.length - 1; k >= 0; k--) {
    const slope = exact(k > 0 ? 2 : 1).div(radius);
    const current = next.map((term, j) =>
      (next[j - 1] ?? zero).sub(term.mul(centre)).mul(slope).sub(afterNext[j]),
    );
    current[0] = current[0].add(exact(c[k]));
    [afterNext, next] = [next, current];
  }
  return next.map((term, k) => timesPower(term.high, 1 / unit, k));
}

export function fromPowers(powers: readonly number[], domain: Domain): number[] {
  const { unit, centre, radius } = normalised(domain);
  const zero = exact(0);
  const halfRadius = radius.mul(exact(0.5));
  let c = powers.map(() => zero);
  for (let k = powers.length - 1; k >= 0; k--) {
    // Horner's rule, with t·T₀ = T₁ and t·Tⱼ = (Tⱼ₋₁ + Tⱼ₊₁)/2.
    c = c.map((term, j, all) => {
      const below = j === 1 ? all[0].add(all[0]) : (all[j - 1] ?? zero);
      return term.mul(centre).add(below.add(all[j + 1] ?? zero).mul(halfRadius));
    });
    c[0] = c[0].add(exact(timesPower(powers[k], unit, k)));
  }
  return c.map((term) => term.high);
}
