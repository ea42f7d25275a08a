import type { Random } from '@polycal/linalg/low-level';

/** The distribution of an input, for Monte Carlo. A normal one with finite degrees of freedom is drawn as t. */
export type Shape = 'normal' | 'rectangular' | 'triangular' | 'arcsine';

/** A standard normal variate, by Box and Muller's transform. */
export function normalVariate(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** A gamma variate of unit scale, by Marsaglia and Tsang's method. */
export function gammaVariate(shape: number, random: Random): number {
  if (shape < 1) return gammaVariate(shape + 1, random) * (1 - random()) ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = normalVariate(random);
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(1 - random()) < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** A variate of mean 0 and variance 1. */
export function unitVariate(shape: Shape, random: Random): number {
  if (shape === 'rectangular') return Math.sqrt(3) * (2 * random() - 1);
  if (shape === 'triangular') return Math.sqrt(6) * (random() - random());
  if (shape === 'arcsine') return Math.SQRT2 * Math.cos(Math.PI * random());
  return normalVariate(random);
}
