// A search that is pressed against a slanting fence stalls: each step along an axis either climbs or leaves the region.
import { isLower, type Objective } from './objective.ts';

/** A fence as a surface, on which one variable follows from the rest. */
export interface Fence {
  readonly axis: number;
  /** The last point before the fence that has these other variables. */
  readonly pointAt: (rest: number[]) => number[];
}

const DOUBLINGS = 30;

/** The fence that lies a short way from x along an axis. `step` points at it. */
function fenceAlong(f: Objective, x: number[], axis: number, step: number): Fence {
  const pointAt = (rest: number[]): number[] => {
    const at = (t: number): number[] => rest.toSpliced(axis, 0, x[axis] + t * step);
    const isOpen = (t: number): boolean => f(at(t)) < Infinity;
    const startsOpen = isOpen(0);
    let [near, far] = [0, startsOpen ? 1 : -1];
    for (let k = 0; isOpen(far) === startsOpen; k++) {
      if (k === DOUBLINGS) return at(0);
      [near, far] = [far, 2 * far];
    }
    let [open, closed] = startsOpen ? [near, far] : [far, near];
    while (closed - open > 1e-12 * Math.max(1, Math.abs(open))) {
      const middle = (open + closed) / 2;
      if (isOpen(middle)) open = middle;
      else closed = middle;
    }
    return at(open);
  };
  return { axis, pointAt };
}

function fallsAlong(f: Objective, x: number[], sizes: readonly number[], { axis, pointAt }: Fence): boolean {
  const rest = x.toSpliced(axis, 1);
  const value = Math.min(f(x), f(pointAt(rest)));
  return sizes
    .toSpliced(axis, 1)
    .some((size, i) =>
      [-1e-2, 1e-2, -1e-4, 1e-4, -1e-6, 1e-6].some((reach) =>
        isLower(f(pointAt(rest.with(i, rest[i] + reach * size))), value),
      ),
    );
}

/** The short steps along an axis that take x across a fence. */
export function stepsToFences(
  f: Objective,
  x: number[],
  sizes: readonly number[],
): { axis: number; step: number }[] {
  return x
    .flatMap((at, axis) =>
      [-1e-4, 1e-4].map((part) => ({ axis, step: part * Math.max(Math.abs(at), sizes[axis]) })),
    )
    .filter(({ axis, step }) => f(x.with(axis, x[axis] + step)) === Infinity);
}

/** A fence beside x along which f falls, if there is one. */
export function fenceToFollow(f: Objective, x: number[], sizes: readonly number[]): Fence | undefined {
  const current = x.map((at, i) => Math.max(Math.abs(at), sizes[i]));
  return stepsToFences(f, x, sizes)
    .map(({ axis, step }) => fenceAlong(f, x, axis, step))
    .find((fence) => fallsAlong(f, x, current, fence));
}
