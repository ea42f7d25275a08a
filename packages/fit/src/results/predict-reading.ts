import type { UncertaintyLike } from '@polycal/uncertainty';
import { requireReading } from '../evaluate/check-reading.ts';
import { type PredictionOptions, predictionAt } from '../evaluate/prediction.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { calibrationOf, type Fit } from '../surface/fit.ts';

/**
 * A future reading at a stimulus: the response, with the scatter of a reading as well as the uncertainty of the curve, so
 * that its `interval` is a prediction interval. A plain number is exact. Throws as `response` does, and
 * `INVALID_UNCERTAINTY` if the calibration does not know that scatter and no option gives it.
 */
export function predictReading(
  fit: Fit,
  stimulus: number | UncertaintyLike,
  options: PredictionOptions = {},
): Estimate {
  const given = typeof stimulus === 'number' ? { value: stimulus, uncertainty: 0 } : stimulus;
  return rethrowAsPolyCalError(() =>
    predictionAt(calibrationOf(fit), requireReading(given, 'stimulus', 'predictReading'), options),
  );
}
