import { l1Norm } from '@polycal/linalg/low-level';
import { findContinuousRoot } from '@polycal/solver';
import { substitute, trimmed } from './algebra.ts';
import { differentiate } from './calculus.ts';
import { clenshaw } from './clenshaw.ts';

/** Past this degree the high derivatives are so much larger at the ends that their inner roots are lost. */
const LARGEST_DIRECT_DEGREE = 16;

/** How far rounding can move the value of a series on [−1, 1]. */
export function roundingOf(c: readonly number[]): number {
  return 2 * Number.EPSILON * Math.sqrt(c.length) * l1Norm(c);
}

/** The series divided by a power of two near its largest coefficient, so that its derivatives cannot overflow. */
export function normalised(c: readonly number[]): number[] {
  const largest = c.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const unit = largest > 0 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  return trimmed(
    c.map((value) => value / unit),
    Number.EPSILON / 4,
  );
}

/** Ascending points of [−1, 1], its ends included, between which the series is monotonic. */
export function monotonicPieces(c: readonly number[], noise: number = roundingOf(c)): number[] {
  if (c.length <= 2) return [-1, 1];
  if (c.length - 1 <= LARGEST_DIRECT_DEGREE) {
    return [-1, ...scaledRoots(differentiate(c)).filter((t) => Math.abs(t) < 1), 1];
  }
  // On half the interval the same curve needs fewer terms.
  const [left, right] = [-0.5, 0.5].map((centre) =>
    monotonicPieces(trimmed(substitute(c, centre, 0.5), noise / c.length), noise).map((s) => centre + s / 2),
  );
  return [...left, ...right.slice(1)];
}

/**
 * The roots in [−1, 1]. The turning points, which are roots of the derivative, cut the interval into pieces
 * with at most one root each. A turning point or end at which the value is lost in rounding is itself a root,
 * which finds double roots. `endSlack` is how well the ends themselves are known.
 */
export function scaledRoots(coefficients: readonly number[], endSlack = 0): number[] {
  const c = normalised(coefficients);
  if (c.length === 1) return [];
  const slope = differentiate(c);
  const f = (t: number): number => clenshaw(c, t);
  const derivative = (t: number): number => clenshaw(slope, t);
  const noise = roundingOf(c);
  const points = monotonicPieces(c);
  const signs = points.map((t) => {
    const value = f(t);
    const slack = Math.abs(t) === 1 ? endSlack * Math.abs(derivative(t)) : 0;
    return Math.abs(value) <= noise + slack ? 0 : Math.sign(value);
  });

  const roots: number[] = [];
  for (let i = 0; i < points.length; i++) {
    if (signs[i] === 0) {
      const first = points[i];
      while (signs[i + 1] === 0) i++;
      roots.push(first === -1 ? -1 : points[i] === 1 ? 1 : (first + points[i]) / 2);
    } else if (signs[i + 1] === -signs[i]) {
      roots.push(findContinuousRoot(f, [points[i], points[i + 1]], { derivative, scale: 0.25 }).root);
    }
  }
  return roots;
}
