import { valueAt } from './checks.ts';
import { SolverError } from './error.ts';

export type Objective = (x: number[]) => number;
export type Gradient = (x: number[]) => ArrayLike<number>;

/** f where it must be defined. Throws `NOT_FINITE` at NaN, and `NO_CONVERGENCE` where it falls without bound. */
export const checked =
  (f: Objective): Objective =>
  (x) => {
    const value = x.every(Number.isFinite) ? valueAt(f, [...x]) : -Infinity;
    if (value > -Infinity) return value;
    throw new SolverError(
      'NO_CONVERGENCE',
      `The function falls without bound towards [${x}]: it has no minimum.`,
    );
  };

/** The same for a trial step, which may be wild: NaN is then a fence. */
export function fenced(f: Objective): Objective {
  const objective = checked((x) => {
    const value = f(x);
    return Number.isNaN(value) ? Infinity : value;
  });
  return (x) => (x.some(Number.isNaN) ? Infinity : objective(x));
}

/** Central differences, which are one-sided beside a fence. */
export function differences(f: Objective, sizes: readonly number[]): Gradient {
  return (x) =>
    x.map((at, i) => {
      const step = 1e-6 * Math.max(Math.abs(at), sizes[i]);
      const [above, below] = [f(x.with(i, at + step)), f(x.with(i, at - step))];
      if (above < Infinity && below < Infinity) return (above - below) / (2 * step);
      if (above < Infinity) return (above - f(x)) / step;
      return below < Infinity ? (f(x) - below) / step : 0;
    });
}

/** Whether a value is below another by more than rounding. */
export const isLower = (value: number, other: number): boolean =>
  value < other - 16 * Number.EPSILON * Math.abs(other);
