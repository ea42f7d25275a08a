import { differentiate } from './calculus.ts';
import { clenshaw } from './clenshaw.ts';
import { monotonicPieces, normalised, roundingOf } from './roots.ts';

/** |Tₖ| ≤ 1, so the slope keeps the sign of its constant term if that outweighs the rest. */
function constantTermDominates(slope: readonly number[]): boolean {
  let rest = 0;
  for (let k = 1; k < slope.length; k++) rest += Math.abs(slope[k]);
  return Math.abs(slope[0]) > rest;
}

/**
 * Whether the slope has no root in [−1, 1] at which it changes sign: its extreme values, which lie at its own
 * turning points and at the ends, are all on one side of zero. Touching zero, as x³ does, is allowed.
 */
export function isMonotonic(c: readonly number[]): boolean {
  if (constantTermDominates(differentiate(c))) return true;
  const slope = normalised(differentiate(normalised([0, ...c.slice(1)])));
  const noise = 8 * roundingOf(slope);
  const extremes = monotonicPieces(slope).map((t) => clenshaw(slope, t));
  return extremes.some((value) => value > noise) !== extremes.some((value) => value < -noise);
}
