import { requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';

/** Options of `findBracket`. */
export interface BracketOptions {
  /** The first step from the guess; each next one is twice as long. Default |guess|/64, or 1/64 from 0. */
  readonly step?: number;
  /** f is never called outside these. Default: no limits. */
  readonly limits?: readonly [number, number];
  /** How many times the step may double. Default 200. */
  readonly maxIterations?: number;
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
  const sign = Math.sign(valueAt(f, guess));
  if (sign === 0) return [guess, guess];

  const sides = [-first, first].map((step) => ({
    before: guess,
    reached: guess,
    size: Math.abs(f(guess)),
    falling: false,
    step,
  }));
  const ordered = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    for (const side of sides) {
      const x = Math.max(limits[0], Math.min(limits[1], side.reached + side.step));
      const value = Number.isFinite(x) ? f(x) : Number.NaN;
      if (Number.isNaN(value)) side.step /= 4;
      else if (Math.sign(value) !== sign) return ordered(x, side.reached);
      else {
        const size = Math.abs(value);
        const crossing =
          side.falling && size >= side.size
            ? belowZero((at) => sign * f(at), [side.before, x], side.reached)
            : undefined;
        if (crossing !== undefined) return ordered(side.before, crossing);
        Object.assign(side, {
          before: side.reached,
          reached: x,
          size,
          falling: size < side.size,
          step: 2 * side.step,
        });
      }
    }
  }
  throw new SolverError(
    'NO_ROOT',
    `f has one sign wherever it was tried between ${sides[0].reached} and ${sides[1].reached}. Try another guess.`,
  );
}
