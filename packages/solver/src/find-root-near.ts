import { type RealFunction, requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';
import type { RootResult } from './find-continuous-root.ts';
import { findRoot } from './find-root.ts';
import { minimize } from './minimize.ts';
import { signChanges } from './sign-changes.ts';
import { touchesZero } from './touches-zero.ts';

/** Options of `findRootNear`. */
export interface RootNearOptions {
  /** f′, for Newton steps once a sign change is found. */
  readonly derivative?: (x: number) => number;
  /** The size of x that matters. Default |guess|, or 1 from 0. */
  readonly scale?: number;
  /** The most steps that the search may take. Default: that of `findRoot` or of `minimize`, whichever runs. */
  readonly maxIterations?: number;
}

/** The root in a bracket, unless all that it holds is a pole, a gap in f, or a tail that has underflowed, as that of exp does. */
function rootIn(
  f: RealFunction,
  bracket: [number, number],
  scale: number,
  options: RootNearOptions,
): RootResult | undefined {
  const zero = bracket.find((end) => f(end) === 0);
  if (zero !== undefined) {
    const distance = 1e-6 * Math.max(Math.abs(zero), scale);
    return f(zero - distance) !== 0 && f(zero + distance) !== 0 ? { root: zero, iterations: 0 } : undefined;
  }
  try {
    return findRoot(f, bracket, { ...options, scale: 0 });
  } catch (error) {
    if (error instanceof SolverError && ['NO_ROOT', 'NOT_FINITE'].includes(error.code)) return undefined;
    throw error;
  }
}

function crossingRoot(
  f: RealFunction,
  guess: number,
  scale: number,
  options: RootNearOptions,
  peaks: boolean,
): RootResult | undefined {
  const search = { guess, step: scale / 64, limits: [-Infinity, Infinity], doublings: 200, peaks } as const;
  for (const bracket of signChanges(f, search)) {
    const found = rootIn(f, bracket, scale, options);
    if (found) return found;
  }
  return undefined;
}

/** Throws `NO_ROOT` if the minimum of |f| is not one. */
function touchingRoot(
  f: RealFunction,
  guess: number,
  scale: number,
  { maxIterations }: RootNearOptions,
): RootResult {
  const residual = (x: number): number => {
    const value = Math.abs(f(x));
    return Number.isNaN(value) ? Infinity : value;
  };
  const { x, value, iterations } = minimize(([at]) => residual(at), [guess], {
    scale: [scale],
    tolerance: 1e-14,
    maxIterations,
  });
  const [root] = x;
  const size = Math.max(Math.abs(root), 1e-6 * scale);
  const far = Math.max(size, scale) / 8;
  const isRoot =
    value === 0 ? residual(root - far) > 0 && residual(root + far) > 0 : touchesZero(residual, root, size);
  if (isRoot) return { root, iterations };
  throw new SolverError(
    'NO_ROOT',
    `The least |f| near ${guess} is ${value}, at ${root}, and is not a root. Try another guess.`,
  );
}

/**
 * A root near a guess, looked for on both sides and past any poles. Where f does not change sign, |f| is minimised, and the
 * minimum counts as a root only if it is zero but for rounding. Throws `NO_ROOT` otherwise, and whatever `findRoot` and `minimize` throw.
 */
export function findRootNear(
  f: (x: number) => number,
  guess: number,
  options: RootNearOptions = {},
): RootResult {
  if (!Number.isFinite(guess))
    throw new SolverError('NOT_FINITE', `The guess is ${guess}. Give a finite number.`);
  const scale = requirePositive(options.scale ?? (Math.abs(guess) || 1), 'scale');
  if (valueAt(f, guess) === 0) return { root: guess, iterations: 0 };
  return (
    crossingRoot(f, guess, scale, options, false) ??
    crossingRoot(f, guess, scale, options, true) ??
    touchingRoot(f, guess, scale, options)
  );
}
