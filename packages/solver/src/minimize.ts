import { exhausted, requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';
import { conjugateGradientRound, nelderMeadRound } from './fmin-round.ts';

/** Options of `minimize`. */
export interface MinimizeOptions {
  /** Default `'conjugate-gradient'` when `gradient` is given, else `'nelder-mead'`. */
  readonly method?: 'nelder-mead' | 'conjugate-gradient';
  /** ∇f. Default: central differences. */
  readonly gradient?: (x: number[]) => ArrayLike<number>;
  /** The size of each variable. Default: that of its start; for a start of 0, the largest of the others, or 1. */
  readonly scale?: ArrayLike<number>;
  /** The search ends when no step of this size, relative to each variable, gains anything. Default 1e-9. */
  readonly tolerance?: number;
  /** Default 10,000 for each variable. */
  readonly maxIterations?: number;
}

/** A local minimum, the value there, and the number of steps that found it. */
export interface MinimizeResult {
  /** Where the minimum is, one entry for each variable. It may be only a local one. */
  readonly x: number[];
  /** The function at `x`. */
  readonly value: number;
  /** How many steps the search took, as `maxIterations` counts them. */
  readonly iterations: number;
}

type Objective = (x: number[]) => number;

function centralDifferences(f: Objective, sizes: readonly number[]): (x: number[]) => number[] {
  return (x) =>
    x.map((at, i) => {
      const step = 1e-6 * Math.max(Math.abs(at), sizes[i]);
      return (f(x.with(i, at + step)) - f(x.with(i, at - step))) / (2 * step);
    });
}

/** A point along one of the axes, at any of many distances, that is lower by more than rounding. */
function lowerNeighbour(
  f: Objective,
  x: number[],
  value: number,
  sizes: number[],
  tolerance: number,
): number[] | undefined {
  for (let reach = 0.01; reach > 10 * tolerance; reach /= 10) {
    for (const [i, at] of x.entries()) {
      for (const sign of [-1, 1]) {
        const neighbour = x.with(i, at + sign * reach * Math.max(Math.abs(at), sizes[i]));
        if (f(neighbour) < value - 16 * Number.EPSILON * Math.abs(value)) return neighbour;
      }
    }
  }
  return undefined;
}

/**
 * A local minimum of f, which may return `Infinity` to fence off a region. Throws `NOT_FINITE` if f gives NaN,
 * `NO_CONVERGENCE` if the iterations run out or f falls without bound, and `INVALID_OPTION`.
 */
export function minimize(
  f: (x: number[]) => number,
  start: ArrayLike<number>,
  options: MinimizeOptions = {},
): MinimizeResult {
  let x = Array.from(start);
  if (x.length === 0 || !x.every(Number.isFinite)) {
    throw new SolverError('NOT_FINITE', `The start is [${x}]. Give an array of one or more finite numbers.`);
  }
  const { method = options.gradient ? 'conjugate-gradient' : 'nelder-mead' } = options;
  if (method !== 'nelder-mead' && method !== 'conjugate-gradient') {
    throw new SolverError(
      'INVALID_OPTION',
      `The method is "${method}". Give nelder-mead or conjugate-gradient.`,
    );
  }
  const tolerance = requirePositive(options.tolerance ?? 1e-9, 'tolerance');
  const maxIterations = requirePositive(options.maxIterations ?? 10_000 * x.length, 'maxIterations');
  const largest = Math.max(...x.map(Math.abs)) || 1;
  const sizes = x.map((at, i) =>
    requirePositive(options.scale ? options.scale[i] : Math.abs(at) || largest, `scale[${i}]`),
  );

  const objective: Objective = (at) => {
    const value = at.every(Number.isFinite) ? valueAt(f, [...at]) : -Infinity;
    if (value > -Infinity) return value;
    throw new SolverError(
      'NO_CONVERGENCE',
      `The function falls without bound towards [${at}]: it has no minimum.`,
    );
  };
  const slopes = options.gradient ?? centralDifferences(objective, sizes);
  const gradient = (at: number[]): number[] => {
    const result = Array.from(slopes(at));
    if (result.length === at.length && !result.some(Number.isNaN)) return result;
    throw new SolverError(
      'NOT_FINITE',
      `The gradient is [${result}] at [${at}]. Give a number for each variable.`,
    );
  };
  let value = objective(x);
  if (value === Infinity)
    throw new SolverError('NOT_FINITE', `The function is infinite at the start, [${x}].`);

  // fmin does not say whether it converged. So it is restarted, on steps the size of its last move, until it stands still.
  let iterations = 0;
  const onIteration = (): void => {
    if (++iterations > maxIterations) throw exhausted(maxIterations, `near [${x}]`);
  };
  for (let reach = 0.1; ; ) {
    const current = x.map((at, i) => Math.max(Math.abs(at), (reach < 0.1 ? 1e-3 : 1) * sizes[i]));
    const round = {
      f: objective,
      start: x,
      value,
      steps: current.map((size) => size * reach),
      maxIterations: 200 * x.length,
      onIteration,
    };
    let next =
      method === 'nelder-mead'
        ? nelderMeadRound(round)
        : conjugateGradientRound({ ...round, maxIterations: 20 * x.length }, gradient);
    if (!(objective(next) < value)) next = x;
    const moved = Math.max(...next.map((at, i) => Math.abs(at - x[i]) / current[i]));
    reach = Math.min(0.1, Math.max(moved, reach / 100));
    if (reach <= tolerance) {
      const lower = lowerNeighbour(objective, next, objective(next), sizes, tolerance);
      if (!lower) return { x: next, value: objective(next), iterations };
      onIteration();
      [next, reach] = [lower, 0.1];
    }
    [x, value] = [next, objective(next)];
  }
}
