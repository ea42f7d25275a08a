import { PolyCalError } from './error.ts';

/** Sizes past which polycal refuses with `LIMIT_EXCEEDED`. */
export interface Limits {
  /** The highest degree of a curve. */
  readonly degree: number;
  /** The most points in one fit. */
  readonly points: number;
  /** The most points in a fit that has a covariance matrix. */
  readonly correlatedPoints: number;
  /** The most shared errors in one fit. */
  readonly sharedErrors: number;
  /** The most independent errors that one fit takes over from uncertain numbers, such as those of a chain of references. */
  readonly linkedErrors: number;
  /** The most occasions in one fit. */
  readonly occasions: number;
  /** The most points in a saved calibration. */
  readonly savedPoints: number;
  /** The most characters in a saved calibration. */
  readonly savedLength: number;
  /** The deepest nesting in a saved calibration. */
  readonly savedDepth: number;
  /** The most samples, and the most excluded standards, that are kept with a calibration. */
  readonly records: number;
  /** The most Monte Carlo trials, times the results that they check. */
  readonly draws: number;
  /** The largest size of the data, and the reciprocal of the smallest: their squares must fit a double. */
  readonly magnitude: number;
}

/** The limits in force. */
export const LIMITS: Limits = /* @__PURE__ */ Object.freeze({
  degree: 40,
  points: 50_000_000,
  correlatedPoints: 2000,
  sharedErrors: 100,
  linkedErrors: 2000,
  occasions: 10_000,
  savedPoints: 1_000_000,
  savedLength: 320_000_000,
  savedDepth: 16,
  records: 100_000,
  draws: 50_000_000,
  magnitude: 1e150,
});

export function requireWithin(size: number, limit: number, what: string, remedy: string): void {
  if (size > limit)
    throw new PolyCalError('LIMIT_EXCEEDED', `${what} is ${size}, above the limit of ${limit}. ${remedy}`);
}

export function requireMagnitude(size: number, what: string): void {
  if (size === 0 || (size >= 1 / LIMITS.magnitude && size <= LIMITS.magnitude)) return;
  throw new PolyCalError(
    'LIMIT_EXCEEDED',
    `${what} is ${size}, outside the limits of 1e-150 to 1e150. Choose other units.`,
  );
}
