import { requirePositive } from './checks.ts';
import { type Descent, descend, distanceBetween } from './descend.ts';
import { SolverError } from './error.ts';
import { stepsToFences } from './fence.ts';
import { conjugateGradientRound, nelderMeadRound } from './fmin-round.ts';
import { noticedSizes } from './neighbours.ts';
import { checked, differences, fenced, type Gradient, isLower } from './objective.ts';

const ITERATIONS_EACH = 10_000;

/** Options of `minimize`. */
export interface MinimizeOptions {
  /** The algorithm to use. Default `'conjugate-gradient'` when `gradient` is given, else `'nelder-mead'`. */
  readonly method?: 'nelder-mead' | 'conjugate-gradient';
  /** ∇f. Default: central differences. */
  readonly gradient?: (x: number[]) => ArrayLike<number>;
  /** The size of each variable. Default: that of its start; for a start of 0, the largest of the others, or 1. */
  readonly scale?: ArrayLike<number>;
  /** The search ends when no step of this size, relative to each variable, gains anything. Default 1e-9. */
  readonly tolerance?: number;
  /** The most steps that the search may take. Default 10,000 for each variable. */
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

/**
 * Conjugate gradient stalls in a narrow valley, at a saddle and against a fence, where no step along an axis gains either.
 * So Nelder–Mead goes on from where it ends, and has the last word if it finds a lower point elsewhere.
 */
function byGradient(
  descent: Descent,
  start: number[],
  given: Gradient | undefined,
): Omit<MinimizeResult, 'value'> {
  const { trial, sizes, tolerance } = descent;
  const gradient = given ?? differences(trial, sizes);
  const slopes = Array.from(gradient([...start]));
  if (slopes.length !== start.length || slopes.some(Number.isNaN))
    throw new SolverError(
      'NOT_FINITE',
      `The gradient is [${slopes}] at [${start}]. Give a number for each variable.`,
    );
  const givesUpAt = (x: number[]): boolean => stepsToFences(trial, x, sizes).length > 0;
  const first = descend({ ...descent, givesUpAt }, start, (round) =>
    conjugateGradientRound({ ...round, f: trial, maxIterations: 20 * start.length }, gradient),
  );
  const check = {
    ...descent,
    objective: trial,
    maxIterations: Math.max(descent.maxIterations, ITERATIONS_EACH * start.length),
  };
  const second = descend(check, first.x, nelderMeadRound);
  const isElsewhere =
    distanceBetween(second.x, first.x, sizes) > 1000 * tolerance && isLower(trial(second.x), trial(first.x));
  return isElsewhere || givesUpAt(first.x)
    ? { x: second.x, iterations: first.iterations + second.iterations }
    : first;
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
  const x = Array.from(start);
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
  const maxIterations = requirePositive(options.maxIterations ?? ITERATIONS_EACH * x.length, 'maxIterations');
  const largest = Math.max(...x.map(Math.abs)) || 1;
  const given = x.map((at, i) =>
    requirePositive(options.scale ? options.scale[i] : Math.abs(at) || largest, `scale[${i}]`),
  );

  const [objective, trial] = [checked(f), fenced(f)];
  if (objective(x) === Infinity)
    throw new SolverError('NOT_FINITE', `The function is infinite at the start, [${x}].`);
  const sizes = options.scale || method === 'nelder-mead' ? given : noticedSizes(trial, x, given);
  const descent: Descent = { objective, trial, sizes, tolerance, maxIterations };
  const found =
    method === 'nelder-mead'
      ? descend(descent, x, nelderMeadRound)
      : byGradient(descent, x, options.gradient);
  return { x: found.x, value: objective(found.x), iterations: found.iterations };
}
