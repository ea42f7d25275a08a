import type { Estimate } from './estimate.ts';

/** Why an operation of `@polycal/fit` failed. */
export type PolyCalErrorCode =
  | 'LENGTH_MISMATCH'
  | 'NOT_FINITE'
  | 'INVALID_UNCERTAINTY'
  | 'INVALID_COVARIANCE'
  | 'INVALID_DOMAIN'
  | 'INVALID_CONSTRAINT'
  | 'INVALID_BASIS'
  | 'INVALID_OPTION'
  | 'TOO_FEW_POINTS'
  | 'NON_MONOTONIC'
  | 'OUT_OF_RANGE'
  | 'NO_CONVERGENCE'
  | 'LIMIT_EXCEEDED'
  | 'INVALID_CALIBRATION';

/** What an error may carry besides its code. */
export interface ErrorDetails {
  /** The standard at fault, counted from 0. Messages count from 1. */
  readonly index?: number;
  /** With `OUT_OF_RANGE`: the extrapolated result, where there is one. */
  readonly estimate?: Estimate;
  /** With `NON_MONOTONIC`: every stimulus that gives the response. */
  readonly solutions?: readonly number[];
}

/** The only error that this package throws. Branch on `code`; the message is for people. */
export class PolyCalError extends Error implements ErrorDetails {
  override readonly name = 'PolyCalError';
  readonly code: PolyCalErrorCode;
  declare readonly index?: number;
  declare readonly estimate?: Estimate;
  declare readonly solutions?: readonly number[];

  constructor(code: PolyCalErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code;
    Object.assign(this, details);
  }
}

/** A value, or the error that would have been thrown. */
export type PolyCalResult<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly error: PolyCalError };

const LOWER_ERRORS = ['LinalgError', 'SolverError', 'SeriesError', 'UncertaintyError'];
const TRANSLATIONS: Record<string, PolyCalErrorCode> = {
  NOT_FINITE: 'NOT_FINITE',
  INVALID_UNCERTAINTY: 'INVALID_UNCERTAINTY',
  INVALID_DOMAIN: 'INVALID_DOMAIN',
  INVALID_BASIS: 'INVALID_BASIS',
  NO_CONVERGENCE: 'NO_CONVERGENCE',
  LIMIT_EXCEEDED: 'LIMIT_EXCEEDED',
  SHAPE_MISMATCH: 'INVALID_COVARIANCE',
  NOT_POSITIVE_DEFINITE: 'INVALID_COVARIANCE',
};

/** Runs an action, turning the errors of the packages beneath into this one's. */
export function translating<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { name, code, message } = error as Error & { code: string };
    throw LOWER_ERRORS.includes(name)
      ? new PolyCalError(TRANSLATIONS[code] ?? 'INVALID_OPTION', message)
      : error;
  }
}

export function attempt<T>(action: () => T): PolyCalResult<T> {
  try {
    return { ok: true, value: translating(action) };
  } catch (error) {
    if (error instanceof PolyCalError) return { ok: false, error };
    throw error;
  }
}

export function unwrap<T>(result: PolyCalResult<T>): T {
  if (result.ok) return result.value;
  throw result.error;
}

/** A number short enough for a message. `others` are numbers that it must not be mistaken for. */
export function brief(value: number, ...others: number[]): string {
  let digits = 6;
  const same = (other: number): boolean =>
    other !== value && other.toPrecision(digits - 1) === value.toPrecision(digits - 1);
  while (digits < 17 && others.some(same)) digits++;
  return String(Number(value.toPrecision(digits)));
}
