import { requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';
import { findBracket } from './find-bracket.ts';
import { findRoot, type RootResult } from './find-root.ts';
import { minimize } from './minimize.ts';

/** Options of `findRootNear`. */
export interface RootNearOptions {
  /** f′, for Newton steps once a sign change is found. */
  readonly derivative?: (x: number) => number;
  /** The size of x that matters. Default |guess|, or 1 from 0. */
  readonly scale?: number;
  /** Default: that of `findRoot` or of `minimize`, whichever runs. */
  readonly maxIterations?: number;
}

function signChange(f: (x: number) => number, guess: number, scale: number): [number, number] | undefined {
  try {
    const bracket = findBracket(f, guess, { step: scale / 64 });
    // A zero at an end may be a tail that has underflowed, as exp does; that needs verifying.
    return f(bracket[0]) !== 0 && f(bracket[1]) !== 0 ? bracket : undefined;
  } catch (error) {
    if (error instanceof SolverError && error.code === 'NO_ROOT') return undefined;
    throw error;
  }
}

/**
 * A root near a guess. Where f touches zero without changing sign, |f| is minimised, and the minimum counts as a
 * root only if |f| at least doubles within 1e-7 of it, relatively, on both sides. Throws `NO_ROOT`
 * otherwise, and whatever `findRoot` and `minimize` throw.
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
  const bracket = signChange(f, guess, scale);
  if (bracket) return findRoot(f, bracket, { ...options, scale: 0 });

  const residual = (x: number): number => {
    const value = Math.abs(f(x));
    return Number.isNaN(value) ? Infinity : value;
  };
  const { x, value, iterations } = minimize(([at]) => residual(at), [guess], {
    scale: [scale],
    tolerance: 1e-14,
    maxIterations: options.maxIterations,
  });
  const [root] = x;
  const size = Math.max(Math.abs(root), 1e-6 * scale);
  const beside = (distance: number): number => Math.min(residual(root - distance), residual(root + distance));
  // A double root is only located to √ε, so what f gains over a few times that is indistinguishable from zero.
  const isRoot = value === 0 ? beside(Math.max(size, scale) / 8) > 0 : value <= beside(1e-7 * size) / 2;
  if (isRoot) return { root, iterations };
  throw new SolverError(
    'NO_ROOT',
    `The least |f| near ${guess} is ${value}, at ${root}, and is not a root. Try another guess.`,
  );
}
