// Looks along each axis for a reason not to call a point a minimum.
import { isLower, type Objective } from './objective.ts';

/** A point along one of the axes, at any of many distances, that is lower by more than rounding. */
export function lowerNeighbour(
  f: Objective,
  x: number[],
  sizes: readonly number[],
  tolerance: number,
): number[] | undefined {
  const value = f(x);
  for (let reach = 0.01; reach > 10 * tolerance; reach /= 10) {
    for (const [i, at] of x.entries()) {
      for (const sign of [-1, 1]) {
        const neighbour = x.with(i, at + sign * reach * Math.max(Math.abs(at), sizes[i]));
        if (isLower(f(neighbour), value)) return neighbour;
      }
    }
  }
  return undefined;
}

/**
 * The same further out, along an axis on which f has not yet risen. Its variable's size was then far too small for f to
 * notice, as that of a start which is zero but for rounding is.
 */
export function lowerBeyondFlat(f: Objective, x: number[], sizes: readonly number[]): number[] | undefined {
  const value = f(x);
  for (const [i, at] of x.entries()) {
    for (const sign of [-1, 1]) {
      for (let step = Math.max(Math.abs(at), sizes[i], 1e-300) / 100; step < 1e150; step *= 4) {
        const neighbour = x.with(i, at + sign * step);
        const found = f(neighbour);
        if (isLower(found, value)) return neighbour;
        if (isLower(value, found) || found === Infinity) break;
      }
    }
  }
  return undefined;
}
