import type { UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { createEstimate, type Estimate } from '../outcome/estimate.ts';
import { requireNumber } from './check-reading.ts';
import type { EvaluateOptions } from './options.ts';
import { isOutside, outOfRange } from './out-of-range.ts';
import { resultErrors } from './result-errors.ts';

export function responseAt(calibration: Calibration, reading: UncertaintyLike): Estimate {
  const { series, slope } = calibration;
  const x = reading.value;
  return createEstimate({
    quantity: 'response',
    value: series.evaluate(x),
    reading,
    extrapolated: isOutside(x, series.domain),
    ...resultErrors(calibration, x, 1, reading, slope.evaluate(x)),
    interval: (_, linear) => rethrowAsPolyCalError(linear),
  });
}

/** f(x). `reading` is asked for only if an error must carry an estimate. */
export function responseValue(
  calibration: Calibration,
  x: number,
  options: EvaluateOptions,
  reading: () => UncertaintyLike,
): number {
  const { series } = calibration;
  if (isOutside(x, series.domain) && !options.extrapolate) {
    throw outOfRange('Stimulus', x, series.domain, () => responseAt(calibration, reading()));
  }
  return requireNumber(series.evaluate(x), `response at ${x}`);
}
