import { requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';
import { signChanges } from './sign-changes.ts';

/** Options of `findBracket`. */
export interface BracketOptions {
  /** The first step from the guess; each next one is twice as long. Default |guess|/64, or 1/64 from 0. */
  readonly step?: number;
  /** f is never called outside these. Default: no limits. */
  readonly limits?: readonly [number, number];
  /** How many times the step may double. Default 200. */
  readonly maxIterations?: number;
}

/**
 * Two points between which f changes sign, found by stepping outwards from a guess. Where f becomes NaN the
 * search on that side closes in on the edge. Throws `NO_ROOT` if there are none, `NOT_FINITE` and `INVALID_OPTION`.
 */
export function findBracket(
  f: (x: number) => number,
  guess: number,
  options: BracketOptions = {},
): [number, number] {
  const limits = options.limits ?? [-Infinity, Infinity];
  if (!Number.isFinite(guess))
    throw new SolverError('NOT_FINITE', `The guess is ${guess}. Give a finite number.`);
  if (!(guess >= limits[0] && guess <= limits[1])) {
    throw new SolverError('INVALID_OPTION', `The guess ${guess} is outside the limits [${limits}].`);
  }
  const first = requirePositive(options.step ?? (Math.abs(guess) || 1) / 64, 'step');
  const maxIterations = requirePositive(options.maxIterations ?? 200, 'maxIterations');
  if (valueAt(f, guess) === 0) return [guess, guess];
  const { done, value } = signChanges(f, { guess, step: first, limits, doublings: maxIterations }).next();
  if (!done) return value;
  throw new SolverError(
    'NO_ROOT',
    `f has one sign wherever it was tried between ${value[0]} and ${value[1]}. Try another guess.`,
  );
}
