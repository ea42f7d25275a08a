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

/** A variable whose whole size changes f by less than this part of what another's does is too small to be steered. */
const UNNOTICED = 1e-6;

/** The sizes, with each that f hardly notices raised until it matters about as much as the others. */
export function noticedSizes(f: Objective, x: number[], sizes: readonly number[]): number[] {
  const value = f(x);
  const changeOver = (step: number, i: number): number =>
    Math.max(...[-step, step].map((each) => Math.abs(f(x.with(i, x[i] + each)) - value)));
  const changes = sizes.map((size, i) => changeOver(size / 10, i));
  const usual = Math.min(Math.abs(value), Math.max(...changes));
  return sizes.map((size, i) => {
    if (!(changes[i] < UNNOTICED * usual)) return size;
    for (let raised = 4 * size; raised < 1e150; raised *= 4) {
      if (changeOver(raised / 10, i) > usual / 100) return raised;
    }
    return size;
  });
}
