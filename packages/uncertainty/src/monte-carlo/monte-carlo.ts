import type { Operand } from '../number/operand.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { createSampler } from './sampler.ts';
import { type MonteCarloOptions, type MonteCarloResult, planTrials, summariseDraws } from './simulation.ts';

/**
 * Propagates the inputs' distributions through a function of plain numbers, as JCGM 101 describes.
 * Throws `NOT_FINITE` if the model fails for some draw, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export function monteCarlo(
  model: (...values: number[]) => number,
  inputs: readonly Operand[],
  options: MonteCarloOptions = {},
): MonteCarloResult {
  const { trials, random, run } = planTrials(options, 100_000);
  const sampler = createSampler(inputs, random);
  const draws = new Float64Array(trials);
  run((trial) => {
    const values = sampler.draw();
    draws[trial] = model(...values);
    if (!Number.isFinite(draws[trial])) {
      throw new UncertaintyError(
        'NOT_FINITE',
        `The model gave ${draws[trial]} for the draw [${values}]. It must be finite wherever its inputs can be.`,
      );
    }
  });
  return summariseDraws(draws);
}
