import type { RealFunction } from './checks.ts';
import { SolverError } from './error.ts';
import { findContinuousRoot, type RootOptions, type RootResult } from './find-continuous-root.ts';

/** The latest point at which f had one sign, which is that end of the closed bracket. */
interface End {
  x: number;
  size: number;
  /** Whether |f| was ever smaller with this sign. */
  hasRisen: boolean;
  least: number;
}

/** Closes the bracket, and gives its ends, the lower first. There are none if f was exactly zero. */
function closed(
  f: RealFunction,
  bracket: readonly [number, number],
  options: RootOptions,
): RootResult & { ends: End[] } {
  const ends = [0, 1].map((): End => ({ x: Number.NaN, size: 0, hasRisen: false, least: Infinity }));
  let isExact = false;
  const watched = (x: number): number => {
    const value = f(x);
    const end = ends[Number(value > 0)];
    const size = Math.abs(value);
    isExact ||= value === 0;
    Object.assign(end, { x, size, hasRisen: size > end.least, least: Math.min(size, end.least) });
    return value;
  };
  const result = findContinuousRoot(watched, bracket, options);
  return { ...result, ends: isExact ? [] : ends.sort((a, b) => a.x - b.x) };
}

const STEPS_OUT = 12;
/** A jump changes by far less than this over those steps, and even a logarithm by more. */
const MARKED = 1.001;

/** |f| from an end of the closed bracket outwards, at distances that grow fourfold, as far as `limit`. */
function sizesFrom(f: RealFunction, { x, size }: End, width: number, limit: number): number[] {
  const points = Array.from({ length: STEPS_OUT }, (_, k) => x + Math.sign(limit - x) * width * 4 ** k);
  const inside = points.filter((at) => Math.abs(at - x) <= Math.abs(limit - x) && at !== x);
  return [size, ...inside.map((at) => Math.abs(f(at)))];
}

const fallsSteadily = (sizes: readonly number[]): boolean =>
  sizes.length > 2 &&
  sizes.every((size, k) => k === 0 || size < sizes[k - 1]) &&
  sizes[0] > MARKED * sizes[sizes.length - 1];

/** Towards a root |f| falls, or is lost in rounding; towards a pole it keeps rising, or has overflowed. */
function isPole(f: RealFunction, found: readonly End[], [low, high]: readonly number[]): boolean {
  if (!found.some(({ size, hasRisen }) => hasRisen || size === Infinity)) return false;
  // A loose tolerance may have stopped too far off to tell.
  const { ends } = closed(f, [found[0].x, found[1].x], { maxIterations: 5000 });
  if (ends.length === 0) return false;
  const sides = ends.map((end, k) => sizesFrom(f, end, ends[1].x - ends[0].x, k === 0 ? low : high));
  if (sides.some(fallsSteadily)) return true;
  // Beside an infinite value, a root lies at the very edge of where f is finite, as that of ln x + 800 does.
  return (
    ends.some(({ size }) => size === Infinity) && !sides.some((sizes) => fallsSteadily(sizes.toReversed()))
  );
}

/**
 * A root of f between two points where its signs differ. f is never called outside them.
 * Throws `INVALID_BRACKET`, `NOT_FINITE` if f gives NaN, `NO_ROOT` if the sign changes at a pole,
 * `NO_CONVERGENCE` and `INVALID_OPTION`.
 */
export function findRoot(
  f: (x: number) => number,
  bracket: readonly [number, number],
  options: RootOptions = {},
): RootResult {
  const { root, iterations, ends } = closed(f, bracket, options);
  if (!isPole(f, ends, [Math.min(...bracket), Math.max(...bracket)])) return { root, iterations };
  throw new SolverError(
    'NO_ROOT',
    `f changes sign at ${root} through a pole, not a root. Choose another bracket.`,
  );
}
