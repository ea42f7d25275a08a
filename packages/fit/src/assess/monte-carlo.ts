import {
  budget,
  type MonteCarloOptions,
  type MonteCarloResult,
  type UncertaintyLike,
} from '@polycal/uncertainty';
import { createSampler, planTrials, summariseDraws } from '@polycal/uncertainty/low-level';
import type { Calibration } from '../curve/calibration.ts';
import type { Inverse } from '../curve/inverse.ts';
import { scatterDof } from '../evaluate/own-scatter.ts';
import { futureErrors } from '../evaluate/prediction.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { formulas } from '../outcome/estimate.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { NO_READING, STATED_READING } from '../scatter/model.ts';
import { type Axes, axesOf, inward, outward } from '../units/axis.ts';
import { asMeasured, undiluted } from '../units/dilution.ts';
import { moved } from '../units/edge.ts';
import { curveSampler, linkedUnitErrors } from './redraw-standards.ts';

/** Options of `checkByMonteCarlo`. */
export interface MonteCarloCheckOptions extends MonteCarloOptions {
  /** The coverage probability of the interval that is to be confirmed. Default 0.95. */
  readonly coverage?: number;
}

/**
 * What refitting redrawn data says about an estimate. Student's t has no variance at 2 degrees of freedom or fewer, so
 * `uncertainty` is then `Infinity`; at 1 it has no mean, and `value` is NaN. The intervals hold all the same.
 */
export interface MonteCarloCheck extends MonteCarloResult {
  /** Trials left out because the refit failed, or had no single inverse. */
  readonly failed: number;
  /** Whether the simulation `confirms` the estimate's interval, with at most one trial in a thousand failed. */
  readonly confirmed: boolean;
  /** What to do if it is not confirmed, for people. */
  readonly advice: string | undefined;
}

const DEFAULT_TRIALS = 10_000;
/** More failed trials than this fraction leave a hole in the simulated distribution. */
const MOST_FAILED = 0.001;

function resultOn(curve: Inverse, quantity: Estimate['quantity'], reading: number): number | undefined {
  if (quantity === 'response') return curve.series.evaluate(reading);
  const found = curve.inside(reading);
  if (found.length === 0) return curve.outside(reading);
  return found.length === 1 ? found[0] : undefined;
}

/** Readings and standards are redrawn in the fitted variables, where the model has their errors. */
function fittedReading(axes: Axes, { quantity, reading }: Estimate): UncertaintyLike {
  const axis = axes[quantity === 'stimulus' ? 'response' : 'stimulus'];
  return axis
    ? moved(reading, inward(axis, reading.value), axis.transform.derivative(reading.value))
    : reading;
}

function checkOf(
  estimate: Estimate,
  draws: Float64Array,
  trials: number,
  coverage: number | undefined,
): MonteCarloCheck {
  const failed = trials - draws.length;
  if (failed > trials / 2) {
    throw new PolyCalError(
      'NO_CONVERGENCE',
      `${failed} of ${trials} Monte Carlo trials gave no single result for reading ${estimate.reading.value}: the curve is too uncertain there.`,
    );
  }
  const result = summariseDraws(draws);
  const dof = Math.min(...budget(estimate).map((entry) => (entry.contribution > 0 ? entry.dof : Infinity)));
  let advice: string | undefined;
  if (failed > MOST_FAILED * trials)
    advice = `${failed} of ${trials} Monte Carlo trials gave no single result, so neither the linear interval nor the simulated one can be relied on. Use the inversion interval, or measure where the curve is steeper.`;
  else if (!result.confirms(estimate, coverage))
    advice = 'Monte Carlo does not confirm the linear interval. Report the simulated one.';
  return Object.freeze({
    ...result,
    value: dof > 1 ? result.value : Number.NaN,
    uncertainty: dof > 2 ? result.uncertainty : Infinity,
    failed,
    confirmed: advice === undefined,
    advice,
  });
}

/** Checks estimates whose scatter has the same degrees of freedom, and which so can share the refits. */
function simulateTogether(
  calibration: Calibration,
  estimates: readonly Estimate[],
  dof: number,
  options: MonteCarloCheckOptions,
): MonteCarloCheck[] {
  const { trials, random, run } = planTrials(options, DEFAULT_TRIALS);
  const axes = axesOf(calibration);
  const bound = estimates.map((estimate) => formulas.get(estimate));
  const linked = linkedUnitErrors(calibration);
  // The draws are those of the readings, the future readings, the shared errors, and then the inputs of each formula.
  const readings = createSampler(
    [
      ...estimates.map((estimate) => fittedReading(axes, estimate)),
      ...estimates.map((estimate) => futureErrors.get(estimate) ?? 0),
      ...linked,
      ...bound.flatMap((each) => each?.inputs.map((input) => input ?? 0) ?? []),
    ],
    random,
  );
  const { group, dof: ofReference } = calibration.parts.linkedStimuli?.readings ?? {};
  const drawCurve = curveSampler(calibration, random, estimates[0]?.quantity === 'stimulus');
  const outcomes = estimates.map(() => ({ draws: new Float64Array(trials), count: 0 }));
  run(() => {
    const values = readings.draw();
    let next = 2 * estimates.length;
    const take = (count: number): number[] => {
      next += count;
      return values.slice(next - count, next);
    };
    const curve = drawCurve({
      inflation: readings.inflation(calibration.id, dof),
      ofStimuli: group && calibration.scale === null ? readings.inflation(group, ofReference ?? Infinity) : 1,
      shared: take(linked.length),
    });
    if (!curve) return;
    for (const [k, outcome] of outcomes.entries()) {
      const { quantity, dilution = 1 } = estimates[k];
      const fitted = (resultOn(curve, quantity, values[k]) ?? Number.NaN) + values[estimates.length + k];
      const measured = undiluted(outward(axes[quantity], fitted), dilution);
      const { formula, inputs = [] } = bound[k] ?? {};
      const value = formula ? formula.evaluate([measured, ...take(inputs.length)]) : measured;
      if (Number.isFinite(measured + value)) outcome.draws[outcome.count++] = value;
    }
  });
  return outcomes.map(({ draws, count }, k) =>
    checkOf(estimates[k], draws.subarray(0, count), trials, options.coverage),
  );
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
  // An estimate from an earlier copy of this package does not say whose it is.
  const foreign = estimates.find(({ calibrationId = calibration.id }) => calibrationId !== calibration.id);
  if (foreign)
    throw new PolyCalError(
      'INVALID_OPTION',
      `The estimate is of the calibration ${foreign.calibrationId}, and not of ${calibration.id}. Check it with the fit that made it.`,
    );
  const { trials } = planTrials(options, DEFAULT_TRIALS);
  requireWithin(
    trials * estimates.length,
    LIMITS.draws,
    'The number of trials times results',
    'Ask for fewer of either.',
  );
  if (calibration.scatter.isUniform)
    return simulateTogether(calibration, estimates, calibration.scatter.dof, options);
  // The degrees of freedom vary along the curve, so each estimate has its own refits.
  return estimates.flatMap((estimate, k) => {
    const x = inward(
      axesOf(calibration).stimulus,
      estimate.quantity === 'stimulus' ? asMeasured(estimate) : estimate.reading.value,
    );
    const onProgress = (done: number): void =>
      options.onProgress?.(Math.round((k * trials + done) / estimates.length), trials);
    const reading =
      estimate.quantity === 'stimulus' || futureErrors.has(estimate) ? STATED_READING : NO_READING;
    return simulateTogether(calibration, [estimate], scatterDof(calibration, x, reading), {
      ...options,
      onProgress,
    });
  });
}
