import type { RealFunction } from './checks.ts';

/** How to step outwards from a guess, at which f is neither zero nor NaN. */
export interface Search {
  readonly guess: number;
  readonly step: number;
  readonly limits: readonly [number, number];
  readonly doublings: number;
  /** Look into peaks of |f| too, where a root can hide beside a pole. */
  readonly peaks?: boolean;
}

/** How far one direction has been searched. */
interface Side {
  before: number;
  reached: number;
  /** f where it has reached. */
  value: number;
  /** Of |f| over the last step: −1 if it fell, 1 if it rose. */
  trend: number;
  step: number;
}

const GOLDEN = 0.381966011250105;

/** Two roots close together hide in a dip that long steps pass over. Goes down it, by golden section, for a point below zero. */
function belowZero(g: (x: number) => number, ends: [number, number], lowest: number): number | undefined {
  let [near, far] = ends;
  let [x, value] = [lowest, g(lowest)];
  for (let i = 0; i < 60; i++) {
    if (Math.abs(far - x) < Math.abs(near - x)) [near, far] = [far, near];
    const next = x + GOLDEN * (far - x);
    const found = g(next);
    if (found < 0) return next;
    if (found < value) [near, x, value] = [x, next, found];
    else far = next;
  }
  return undefined;
}

const ordered = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);

/** A point of the other sign within the last two steps, if |f| turned there. A peak of |f| is a dip of its reciprocal. */
function hiddenCrossing(
  f: RealFunction,
  side: Side,
  x: number,
  trend: number,
  peaks: boolean,
): number | undefined {
  const sign = Math.sign(side.value);
  if (side.trend < 0 && trend >= 0) return belowZero((at) => sign * f(at), [side.before, x], side.reached);
  if (peaks && side.trend > 0 && trend < 0)
    return belowZero((at) => sign / f(at), [side.before, x], side.reached);
  return undefined;
}

/**
 * Pairs of points between which f changes sign, or at one of which it is zero, the nearest first. Where f becomes NaN
 * the search on that side closes in on the edge. Returns the ends of what was searched.
 */
export function* signChanges(f: RealFunction, search: Search): Generator<[number, number], [number, number]> {
  const { guess, limits, doublings, peaks = false } = search;
  const atGuess = f(guess);
  const sides = [-search.step, search.step].map(
    (step): Side => ({ before: guess, reached: guess, value: atGuess, trend: 0, step }),
  );
  for (let doubling = 0; doubling < doublings; doubling++) {
    for (const side of sides) {
      const x = Math.max(limits[0], Math.min(limits[1], side.reached + side.step));
      const value = Number.isFinite(x) ? f(x) : Number.NaN;
      if (Number.isNaN(value)) {
        side.step /= 4;
        continue;
      }
      const hasChanged = Math.sign(value) !== Math.sign(side.value);
      const trend = hasChanged ? 0 : Math.sign(Math.abs(value) - Math.abs(side.value)) || 0;
      if (hasChanged) yield ordered(x, side.reached);
      const crossing = hasChanged ? undefined : hiddenCrossing(f, side, x, trend, peaks);
      if (crossing !== undefined) yield* [ordered(side.before, crossing), ordered(crossing, x)];
      Object.assign(side, { before: side.reached, reached: x, value, trend, step: 2 * side.step });
    }
  }
  return [sides[0].reached, sides[1].reached];
}
