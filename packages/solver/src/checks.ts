import { SolverError } from './error.ts';

export type RealFunction = (x: number) => number;

/** f(x), which may be infinite but not NaN. */
export function valueAt<X>(f: (x: X) => number, x: X): number {
  const value = f(x);
  if (typeof value !== 'number' || Number.isNaN(value)) {
    throw new SolverError('NOT_FINITE', `The function is ${value} at ${x}. Search where it is defined.`);
  }
  return value;
}

export function requirePositive(value: number, name: string): number {
  if (!(value > 0 && Number.isFinite(value))) {
    throw new SolverError('INVALID_OPTION', `${name} is ${value}. Give a finite number above 0.`);
  }
  return value;
}

export function exhausted(iterations: number, where: string): SolverError {
  return new SolverError(
    'NO_CONVERGENCE',
    `No convergence after ${iterations} iterations, ${where}. Raise maxIterations, or start closer.`,
  );
}
