import { PolyCalError } from './error.ts';

/** Sizes past which polycal refuses with `LIMIT_EXCEEDED`. */
export interface Limits {
  /** The highest degree of a curve. */
  readonly degree: number;
  /** Points in one fit. */
  readonly points: number;
  /** Points, when a covariance matrix is given. */
  readonly correlatedPoints: number;
  /** Shared errors in one fit. */
  readonly sharedErrors: number;
  /** Points in a saved calibration. */
  readonly savedPoints: number;
  /** Characters of a saved calibration. */
  readonly savedLength: number;
  /** Nesting of a saved calibration. */
  readonly savedDepth: number;
  /** Samples, and excluded standards, kept with a calibration. */
  readonly records: number;
  /** Monte Carlo trials times the results checked. */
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
