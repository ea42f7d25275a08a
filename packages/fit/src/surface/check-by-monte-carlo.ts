import { type MonteCarloCheck, type MonteCarloCheckOptions, simulate } from '../assess/monte-carlo.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { calibrationOf, type Fit } from './fit.ts';

/** Checks an estimate of a fit by refitting redrawn data. Throws `INVALID_OPTION`, `LIMIT_EXCEEDED`, and `NO_CONVERGENCE` if most trials fail. */
export function checkByMonteCarlo(
  fit: Fit,
  estimate: Estimate,
  options?: MonteCarloCheckOptions,
): MonteCarloCheck;
/** Checks several estimates of one fit, which share the refits. */
export function checkByMonteCarlo(
  fit: Fit,
  estimates: readonly Estimate[],
  options?: MonteCarloCheckOptions,
): MonteCarloCheck[];
export function checkByMonteCarlo(
  fit: Fit,
  given: Estimate | readonly Estimate[],
  options: MonteCarloCheckOptions = {},
): MonteCarloCheck | MonteCarloCheck[] {
  const checks = rethrowAsPolyCalError(() => simulate(calibrationOf(fit), [given].flat(), options));
  return Array.isArray(given) ? checks : checks[0];
}
