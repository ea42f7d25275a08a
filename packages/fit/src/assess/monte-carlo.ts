import type { MonteCarloOptions, MonteCarloResult } from '@polycal/uncertainty';
import { createSampler, planTrials, summariseDraws } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { Inverse } from '../curve/inverse.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { errorSampler } from './redraw-standards.ts';

/** Options of `checkByMonteCarlo`. */
export interface MonteCarloCheckOptions extends MonteCarloOptions {
  /** The coverage probability of the interval that is to be confirmed. Default 0.95. */
  readonly coverage?: number;
}

/** What refitting redrawn data says about an estimate. */
export interface MonteCarloCheck extends MonteCarloResult {
  /** Trials left out because the refit failed, or had no single inverse. */
  readonly failed: number;
  /** Whether it `confirms` the estimate's interval, with at most one trial in a thousand failed. */
  readonly confirmed: boolean;
  /** What to do if it is not confirmed, for people. */
  readonly advice: string | undefined;
}

/**
 * JCGM 101 for a calibration: redraws the standards and the readings, refits at the same degree, and evaluates.
 * An estimated scale is redrawn too, once a trial for both, which is what makes a linear result follow Student's t.
 */
export function simulate(
  calibration: Calibration,
  estimates: readonly Estimate[],
  options: MonteCarloCheckOptions,
): MonteCarloCheck[] {
  if (!estimates.every((estimate) => estimate?.reading)) {
    throw new PolyCalError(
      'INVALID_OPTION',
      'Monte Carlo checks an estimate. Give what stimulus, stimulusFromReadings or response returned.',
    );
  }
  const { trials, random, run } = planTrials(options, 10_000);
  requireWithin(
    trials * estimates.length,
    LIMITS.draws,
    'The number of trials times results',
    'Ask for fewer of either.',
  );
  const { data, family } = calibration.parts;
  const { degree } = calibration.series;
  const m = data.x.length;

  const readings = createSampler(
    estimates.map(({ reading }) => reading),
    random,
  );
  const drawErrors = errorSampler(data, random);
  const redrawn = { ...data, x: data.x.slice(), y: data.y.slice() };
  const outcomes = estimates.map(() => ({ draws: new Float64Array(trials), count: 0 }));

  run(() => {
    const values = readings.draw();
    const size = (calibration.scale ?? 1) * readings.inflation(calibration.id, calibration.modelDof);
    const errors = drawErrors();
    for (let i = 0; i < m; i++) {
      redrawn.x[i] = data.x[i] + size * errors[i];
      redrawn.y[i] = data.y[i] + size * errors[m + i];
    }
    const [refit] = solveDegrees(redrawn, family, degree, degree);
    if (!refit.ok) return;
    const { series, monotonic } = refit.value;
    const inverse = new Inverse(series, monotonic, data.yRange);
    for (const [k, outcome] of outcomes.entries()) {
      const found =
        estimates[k].quantity === 'response' ? [series.evaluate(values[k])] : inverse.inside(values[k]);
      const value = found.length === 0 ? inverse.outside(values[k]) : found[0];
      if (found.length <= 1 && value !== undefined) outcome.draws[outcome.count++] = value;
    }
  });

  return outcomes.map(({ draws, count }, k) => {
    const failed = trials - count;
    if (failed > trials / 2) {
      throw new PolyCalError(
        'NO_CONVERGENCE',
        `${failed} of ${trials} Monte Carlo trials gave no single result for reading ${estimates[k].reading.value}: the curve is too uncertain there.`,
      );
    }
    const result = summariseDraws(draws.subarray(0, count));
    const confirmed = failed <= trials / 1000 && result.confirms(estimates[k], options.coverage);
    const advice = confirmed
      ? undefined
      : 'Monte Carlo does not confirm the linear interval. Report the simulated one.';
    return Object.freeze({ ...result, failed, confirmed, advice });
  });
}
