import { jumpBetween } from './jumps.ts';
import type { RealFunction } from './smooth-slope.ts';

const NODES = 128;

/** How far f gets from its value at x, within `reach` of it. NaN if it is not defined there. */
export function variationOf(f: RealFunction, x: number, reach: number): number {
  const value = f(x);
  return Math.max(...[-1, -0.382, 0.382, 1].map((part) => Math.abs(f(x + part * reach) - value)));
}

/** Whether f has jumps of about this size on both sides of x, between a quarter of `reach` and all of it. */
function hasStepsAround(f: RealFunction, x: number, reach: number, size: number): boolean {
  return [-reach, reach].every((end) => {
    const jump = jumpBetween(f, Math.min(x + end / 4, x + end), Math.max(x + end / 4, x + end));
    return jump !== undefined && jump.size >= size / 100 && jump.size < Infinity;
  });
}

/** Whether there are such jumps at two distances, out to `furthest` times `reach`. A dead band has them at one. */
export function isStaircase(
  f: RealFunction,
  x: number,
  reach: number,
  size: number,
  furthest: number,
): boolean {
  let found = 0;
  for (let times = 1 / 4; times <= furthest; times *= 4) {
    if (hasStepsAround(f, x, times * reach, size) && ++found === 2) return true;
  }
  return false;
}

/**
 * The slope at x of the smooth curve that a staircase with steps of this size follows, from its Chebyshev series within
 * `reach`. NaN if a cubic does not follow it.
 */
export function steppedSlope(f: RealFunction, x: number, reach: number, size: number): number {
  const value = f(x);
  const angles = Array.from({ length: NODES }, (_, i) => (Math.PI * (i + 0.5)) / NODES);
  const changes = angles.map((angle) => f(x + reach * Math.cos(angle)) - value);
  const [first, second, third, fifth] = [1, 2, 3, 5].map(
    (k) => (2 / NODES) * changes.reduce((sum, change, i) => sum + change * Math.cos(k * angles[i]), 0),
  );
  // Rounding alone gives each coefficient up to about a fifth of a step.
  const noise = size / 5;
  if (!(Math.abs(fifth) <= noise + 0.005 * Math.hypot(first, second))) return Number.NaN;
  return (first - (Math.abs(third) > noise ? 3 * third : 0)) / reach;
}
