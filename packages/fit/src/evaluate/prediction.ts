import type { UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { STATED_READING } from '../scatter/model.ts';
import { estimateOutward, readingInward, valueOutward } from '../units/edge.ts';
import type { EvaluateOptions } from './options.ts';
import { isOutside } from './out-of-range.ts';
import { scatterDof } from './own-scatter.ts';
import { meanReading, type ScatterOptions, scatterInward } from './reading-scatter.ts';
import { responseValue } from './response.ts';
import { curveError, onNewOccasion, readingError } from './result-errors.ts';

/** Options of `predictReading`. */
export interface PredictionOptions extends EvaluateOptions, ScatterOptions {
  /** How many future readings are to be averaged. Default 1. */
  readonly count?: number;
}

/** For each prediction, the error of the reading to come, in the fitted response. */
export const futureErrors: WeakMap<Estimate, UncertaintyLike> = /* @__PURE__ */ new WeakMap();

export function predictionAt(
  calibration: Calibration,
  stimulus: UncertaintyLike,
  options: PredictionOptions,
): Estimate {
  const { count = 1 } = options;
  if (!(Number.isInteger(count) && count >= 1))
    throw new PolyCalError('INVALID_OPTION', `The count is ${count}. Give a whole number, 1 or more.`);
  const reading = readingInward(calibration, 'stimulus', stimulus);
  const x = reading.value;
  const y = responseValue(calibration, x, options, () => reading);
  const factor =
    calibration.data.transforms?.response?.derivative(valueOutward(calibration, 'response', y)) ?? 1;
  const future = meanReading(calibration, count, scatterInward(calibration, options, Math.abs(factor)))(x, y);
  // A reading whose scatter is the calibration's has the degrees of freedom of the two together.
  const dof =
    (options.uncertainty === undefined ? future.dof : undefined) ??
    scatterDof(calibration, x, STATED_READING);
  const error = onNewOccasion(readingError(future), calibration, x, dof);
  const estimate = estimateOutward(calibration, {
    quantity: 'response',
    value: y,
    reading,
    extrapolated: isOutside(x, calibration.series.domain),
    model: curveError(calibration, x, dof),
    measurement: readingError(reading).mul(calibration.slope.evaluate(x)).add(error),
    interval: (_, linear) => rethrowAsPolyCalError(linear),
  });
  futureErrors.set(estimate, error);
  return estimate;
}
