import type { RealFunction } from './checks.ts';

/** A double root is located to no better than √ε, if f is rounded. */
const WIDEST = 1e-7;
const SAMPLES = 32;

/** The lowest point near x, to the last bit. */
function polished(g: RealFunction, start: number, size: number): number {
  let [x, value] = [start, g(start)];
  for (let step = WIDEST * size; step > (Number.EPSILON / 4) * size; step /= 2) {
    for (const next of [x - step, x + step]) {
      const found = g(next);
      if (found < value) [x, value] = [next, found];
    }
  }
  return x;
}

/** The largest third difference of g from a quarter of the way to `distance`. For a smooth g it is next to nothing. */
function roughness(g: RealFunction, x: number, distance: number): number {
  const values = Array.from({ length: SAMPLES }, (_, k) => g(x + distance * (0.25 + k / SAMPLES)));
  const differences = values
    .slice(3)
    .map((value, k) => Math.abs(value - 3 * values[k + 2] + 3 * values[k + 1] - values[k]));
  return Math.max(0, ...differences.filter(Number.isFinite));
}

/**
 * Whether a minimum of g = |f| at x is zero but for rounding: that of x, so that g doubles within a few of its last bits,
 * or that of f, so that g is as rough as it is high. `size` is the size of x that matters.
 */
export function touchesZero(g: RealFunction, x: number, size: number): boolean {
  const beside = (at: number, distance: number): number => Math.min(g(at - distance), g(at + distance));
  if (!(g(x) <= beside(x, WIDEST * size) / 2)) return false;
  const lowest = polished(g, x, size);
  const value = g(lowest);
  let distance = 64 * Number.EPSILON * size;
  if (value <= beside(lowest, distance) / 2) return true;
  while (distance < WIDEST * size && beside(lowest, distance) < 2 * value) distance *= 2;
  return [-distance, distance].some((each) => roughness(g, lowest, each) >= value / 4);
}
