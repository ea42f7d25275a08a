import { dot, type Random, semidefiniteFactor } from '@polycal/linalg/low-level';
import type { MonteCarloOptions, MonteCarloResult } from '@polycal/uncertainty';
import { createSampler, normalVariate, planTrials, summariseDraws } from '@polycal/uncertainty/low-level';
import type { Calibration } from './calibration.ts';
import { type Data, isCorrelated, jointCovariance, type Spread } from './data.ts';
import { PolyCalError, translating } from './error.ts';
import type { Estimate } from './estimate.ts';
import { calibrationBehind, type Fit } from './fit.ts';
import { Inverse } from './inverse.ts';
import { LIMITS, requireWithin } from './limits.ts';
import { solveDegrees } from './solve-degrees.ts';

/** What refitting redrawn data says about an estimate. */
export interface MonteCarloCheck extends MonteCarloResult {
  /** Trials left out because the refit failed, or had no single inverse. */
  readonly failed: number;
  /** Whether it `confirms` the estimate's 95 % interval, with at most one trial in a thousand failed. */
  readonly confirmed: boolean;
}

function drawThrough(factor: readonly number[][], random: Random): number[] {
  const errors = factor[0].map(() => normalVariate(random));
  return factor.map((row) => dot(row, errors));
}

/** Returns a function that draws the errors of all the stimuli, followed by those of all the responses. */
function errorSampler(data: Data, random: Random): () => number[] {
  const { x, ofX, ofY, cross } = data;
  const m = x.length;
  if (cross && isCorrelated(data)) {
    const factor = semidefiniteFactor(jointCovariance(data), 2 * m);
    return () => drawThrough(factor, random);
  }
  const samplerOf = (spread: Spread | undefined, otherwise: number): (() => number[]) => {
    const factor = spread?.matrix && semidefiniteFactor(spread.matrix, m);
    if (factor) return () => drawThrough(factor, random);
    return () =>
      Array.from(x, (_, i) =>
        spread || otherwise ? (spread?.u[i] ?? otherwise) * normalVariate(random) : 0,
      );
  };
  const [drawX, drawY] = [samplerOf(ofX, 0), samplerOf(ofY, ofX ? 0 : 1)];
  return () => {
    const [errorsX, errorsY] = [drawX(), drawY()];
    for (let i = 0; cross && ofX && ofY && i < m; i++) {
      const rho = cross.diagonal[i] / ofX.u[i] / ofY.u[i];
      if (rho)
        errorsY[i] =
          rho * (errorsX[i] / ofX.u[i]) * ofY.u[i] + Math.sqrt(Math.max(0, 1 - rho * rho)) * errorsY[i];
    }
    return errorsX.concat(errorsY);
  };
}

/**
 * JCGM 101 for a calibration: redraws the standards and the readings, refits at the same degree, and evaluates.
 * An estimated scale is redrawn too, once a trial for both, which is what makes a linear result follow Student's t.
 */
function simulate(
  calibration: Calibration,
  estimates: readonly Estimate[],
  options: MonteCarloOptions,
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
  const { data, form } = calibration.parts;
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
    const [refit] = solveDegrees(redrawn, form, degree, degree);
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
    return Object.freeze({
      ...result,
      failed,
      confirmed: failed <= trials / 1000 && result.confirms(estimates[k]),
    });
  });
}

/** Checks an estimate of a fit by refitting redrawn data. Throws `INVALID_OPTION`, `LIMIT_EXCEEDED`, and `NO_CONVERGENCE` if most trials fail. */
export function checkByMonteCarlo(fit: Fit, estimate: Estimate, options?: MonteCarloOptions): MonteCarloCheck;
/** The same for several estimates, which share the refits. */
export function checkByMonteCarlo(
  fit: Fit,
  estimates: readonly Estimate[],
  options?: MonteCarloOptions,
): MonteCarloCheck[];
export function checkByMonteCarlo(
  fit: Fit,
  given: Estimate | readonly Estimate[],
  options: MonteCarloOptions = {},
): MonteCarloCheck | MonteCarloCheck[] {
  const checks = translating(() => simulate(calibrationBehind(fit), [given].flat(), options));
  return Array.isArray(given) ? checks : checks[0];
}
