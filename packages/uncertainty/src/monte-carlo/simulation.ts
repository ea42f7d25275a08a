import { l2Norm, type Random, seededRandom } from '@polycal/linalg/low-level';
import type { Interval } from '../number/uncertainty.ts';
import { requireProbability } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';

const MAX_TRIALS = 10_000_000;

/** How a simulation is run. */
export interface MonteCarloOptions {
  /** The number of trials, from 100 to 10,000,000. Default 100,000 for a model and 10,000 for a calibration. */
  readonly trials?: number;
  /** A whole number from 0 to 2³² − 1. Default 1. */
  readonly seed?: number;
  /** A function that is told the progress, about a hundred times. */
  readonly onProgress?: (done: number, trials: number) => void;
}

/** The distribution that a simulation found. Methods take a coverage probability, default 0.95, and throw `INVALID_OPTION`. */
export interface MonteCarloResult {
  /** The mean. */
  readonly value: number;
  /** The standard deviation. */
  readonly uncertainty: number;
  /** The number of values drawn. */
  readonly trials: number;
  /** The interval with equal probability in each tail. */
  interval(p?: number): { low: number; high: number };
  /** The shortest interval. */
  shortestInterval(p?: number): { low: number; high: number };
  /**
   * Whether each end of a first-order result's interval agrees with the simulated one: within 5 % of its
   * half-width, plus three standard errors of the simulated end.
   */
  confirms(linear: { interval(p?: number): Interval }, p?: number): boolean;
}

/** Checks the options, and gives the generator and a loop that reports progress. Throws `INVALID_OPTION` and `LIMIT_EXCEEDED`. */
export function planTrials(
  options: MonteCarloOptions,
  defaultTrials: number,
): { trials: number; random: Random; run(trial: (index: number) => void): void } {
  const { trials = defaultTrials, seed = 1, onProgress } = options;
  if (trials > MAX_TRIALS) {
    throw new UncertaintyError(
      'LIMIT_EXCEEDED',
      `${trials} trials are more than the limit of ${MAX_TRIALS}. Ask for fewer.`,
    );
  }
  if (!(Number.isInteger(trials) && trials >= 100)) {
    throw new UncertaintyError(
      'INVALID_OPTION',
      `The number of trials is ${trials}. Give a whole number, 100 or more.`,
    );
  }
  let random: Random;
  try {
    random = seededRandom(seed);
  } catch (error) {
    throw new UncertaintyError('INVALID_OPTION', (error as Error).message);
  }
  const stride = Math.ceil(trials / 100);
  return {
    trials,
    random,
    run(trial) {
      for (let done = 1; done <= trials; done++) {
        trial(done - 1);
        if (done % stride === 0 || done === trials) onProgress?.(done, trials);
      }
    },
  };
}

/** Summarises draws, which it sorts in place and keeps. */
export function summariseDraws(draws: Float64Array): MonteCarloResult {
  const n = draws.sort().length;
  const median = draws[n >> 1];
  const value = median + draws.reduce((sum, draw) => sum + (draw - median), 0) / n;
  const quantile = (p: number): number => {
    const position = Math.max(0, Math.min(n - 1, p * n - 0.5));
    const [below, above] = [draws[Math.floor(position)], draws[Math.ceil(position)]];
    return below + (above - below) * (position % 1);
  };
  const interval = (p = 0.95) => ({
    low: quantile((1 - requireProbability(p)) / 2),
    high: quantile((1 + p) / 2),
  });
  return Object.freeze({
    value,
    uncertainty: l2Norm(draws.map((draw) => draw - value)) / Math.sqrt(n - 1),
    trials: n,
    interval,
    shortestInterval(p = 0.95) {
      const span = Math.min(n - 1, Math.round(requireProbability(p) * n));
      let best = 0;
      for (let i = 1; i + span < n; i++)
        if (draws[i + span] - draws[i] < draws[best + span] - draws[best]) best = i;
      return { low: draws[best], high: draws[best + span] };
    },
    confirms(linear: { interval(p?: number): Interval }, p = 0.95) {
      const { low, high } = linear.interval(p);
      const agrees = (end: number, at: number): boolean => {
        const spread = Math.sqrt((at * (1 - at)) / n);
        const standardError = (quantile(at + spread) - quantile(at - spread)) / 2;
        return Math.abs(end - quantile(at)) <= (0.05 * (high - low)) / 2 + 3 * standardError;
      };
      return Number.isFinite(high - low) && agrees(low, (1 - p) / 2) && agrees(high, (1 + p) / 2);
    },
  });
}
