import { PolyCalError, type PolyCalErrorCode } from './error.ts';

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
export function rethrowAsPolyCalError<T>(action: () => T): T {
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
    return { ok: true, value: rethrowAsPolyCalError(action) };
  } catch (error) {
    if (error instanceof PolyCalError) return { ok: false, error };
    throw error;
  }
}

export function unwrap<T>(result: PolyCalResult<T>): T {
  if (result.ok) return result.value;
  throw result.error;
}
