import { exhausted, requirePositive, valueAt } from './checks.ts';
import { SolverError } from './error.ts';

/** Options of `findRoot` and `findContinuousRoot`. */
export interface RootOptions {
  /** f′, for Newton steps. Default: secant steps. */
  readonly derivative?: (x: number) => number;
  /** Where to start. Default, and if it is outside the bracket: the secant point. */
  readonly guess?: number;
  /** The accuracy wanted, relative to the root. Default 2⁻⁵¹, a few units in the last place. */
  readonly tolerance?: number;
  /** A root smaller than this is found to `tolerance × scale`. Default 0: every digit, however small it is. */
  readonly scale?: number;
  /** The most steps that the search may take. Default 500. */
  readonly maxIterations?: number;
}

/** A root, and the number of steps that found it. */
export interface RootResult {
  /** Where the function is zero, to the tolerance asked for. */
  readonly root: number;
  /** How many steps the search took. */
  readonly iterations: number;
}

/** Halves the bracket: by exponent when its ends are orders of magnitude apart, so any root is soon reached. */
function bisect(low: number, high: number, byExponent: boolean): number {
  if (byExponent) {
    if (low < 0 && high > 0) return 0;
    const near = Math.max(Math.min(Math.abs(low), Math.abs(high)), Number.MIN_VALUE);
    const far = Math.max(Math.abs(low), Math.abs(high));
    if (far > 4 * near) return Math.sign(low + high) * Math.sqrt(near) * Math.sqrt(far);
  }
  return low / 2 + high / 2;
}

/**
 * `findRoot` for a function that is known to be continuous, such as a polynomial. It gives the same root, without the
 * check for a pole. Throws `INVALID_BRACKET`, `NOT_FINITE`, `NO_CONVERGENCE` and `INVALID_OPTION`.
 */
export function findContinuousRoot(
  f: (x: number) => number,
  bracket: readonly [number, number],
  options: RootOptions = {},
): RootResult {
  const { derivative, guess = Number.NaN, scale = 0 } = options;
  const tolerance = requirePositive(options.tolerance ?? 2 * Number.EPSILON, 'tolerance');
  const maxIterations = requirePositive(options.maxIterations ?? 500, 'maxIterations');
  if (scale !== 0) requirePositive(scale, 'scale');
  if (!Number.isFinite(bracket?.[0]) || !Number.isFinite(bracket[1])) {
    throw new SolverError('INVALID_BRACKET', `The bracket is [${bracket}]. Give two finite ends.`);
  }
  let low = Math.min(bracket[0], bracket[1]);
  let high = Math.max(bracket[0], bracket[1]);
  let fLow = valueAt(f, low);
  let fHigh = valueAt(f, high);
  if (fLow === 0) return { root: low, iterations: 0 };
  if (fHigh === 0) return { root: high, iterations: 0 };
  if (fLow > 0 === fHigh > 0) {
    throw new SolverError(
      'INVALID_BRACKET',
      `f(${low}) = ${fLow} and f(${high}) = ${fHigh} have one sign. Widen the bracket, or use findRootNear.`,
    );
  }

  let previous = Math.abs(fLow) < Math.abs(fHigh) ? low : high;
  let fPrevious = previous === low ? fLow : fHigh;
  let x = guess > low && guess < high ? guess : low + (high - low) * (fLow / (fLow - fHigh));
  let lastStep = Infinity;
  let stepBefore = Infinity;
  let bisections = 0;
  let nudged = false;
  if (!(x > low && x < high)) x = bisect(low, high, false);

  for (let iterations = 1; iterations <= maxIterations; iterations++) {
    const fx = valueAt(f, x);
    if (fx === 0) return { root: x, iterations };
    const replacesLow = fx > 0 === fLow > 0;
    if (replacesLow) {
      low = x;
      fLow = fx;
    } else {
      high = x;
      fHigh = fx;
    }

    const accuracy = Math.max(tolerance * Math.max(Math.abs(x), scale), Number.MIN_VALUE);
    const middle = bisect(low, high, false);
    if (high - low <= 2 * accuracy || middle <= low || middle >= high) {
      return { root: Math.abs(fLow) < Math.abs(fHigh) ? low : high, iterations };
    }

    let step = derivative ? -fx / derivative(x) : (previous - x) * (fx / (fx - fPrevious));
    // A small step proves nothing. Stepping just past the supposed root closes the bracket if it is one.
    nudged = !nudged && Math.abs(step) < accuracy;
    if (nudged) step = replacesLow ? accuracy : -accuracy;
    previous = x;
    fPrevious = fx;
    x += step;
    const converging = nudged || (Math.abs(step) >= accuracy && Math.abs(step) < stepBefore / 4);
    if (!(x > low && x < high && converging)) x = bisect(low, high, scale === 0 && ++bisections % 3 === 0);
    stepBefore = lastStep;
    lastStep = Math.abs(x - previous);
  }
  throw exhausted(maxIterations, `with the root between ${low} and ${high}`);
}
