import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Warning } from '../outcome/warning.ts';
import { estimateOutward, valueInward, valueOutward } from '../units/edge.ts';
import { requireNumber } from './check-reading.ts';
import type { EvaluateOptions } from './options.ts';
import { isOutside, outOfRange } from './out-of-range.ts';
import { type Replicates, replicatesInward } from './replicates.ts';
import { curveError, readingError } from './result-errors.ts';
import { averagingWarnings } from './warnings/replicate-warnings.ts';

export function responseAt(
  calibration: Calibration,
  reading: UncertaintyLike,
  warnings?: () => Warning[],
): Estimate {
  const { series, slope } = calibration;
  const x = reading.value;
  return estimateOutward(calibration, {
    quantity: 'response',
    value: series.evaluate(x),
    reading,
    extrapolated: isOutside(x, series.domain),
    model: curveError(calibration, x, undefined, warnings),
    measurement: readingError(reading).mul(slope.evaluate(x)),
    warnings,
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
    throw outOfRange(calibration, 'stimulus', x, () => responseAt(calibration, reading()));
  }
  return requireNumber(series.evaluate(x), `response at ${x}`);
}

/** The same in the user's units, for an exact stimulus. */
export function certainResponseOf(calibration: Calibration, x: number, options: EvaluateOptions): number {
  const value = valueInward(calibration, 'stimulus', x);
  const fitted = responseValue(calibration, value, options, () => ({ value, uncertainty: 0 }));
  return valueOutward(calibration, 'response', fitted);
}

/** The response to the mean of replicate stimuli. Those with no stated uncertainty are exact. */
export function responseFromReplicates(
  calibration: Calibration,
  given: Replicates,
  options: EvaluateOptions,
): Estimate {
  const { replicates, mean, factor } = replicatesInward(calibration, 'stimulus', given);
  const { count } = replicates;
  const uncertainty = given.uncertainty ? given.uncertainty * factor : 0;
  const reading = new AbsUncertainty(mean, uncertainty / Math.sqrt(count), { label: 'reading' });
  responseValue(calibration, mean, options, () => reading);
  return responseAt(calibration, reading, () =>
    averagingWarnings(
      replicates,
      { uncertainty, dof: Infinity },
      calibration.series.domain,
      calibration.data.transforms?.stimulus,
    ),
  );
}
