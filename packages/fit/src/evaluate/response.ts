import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Warning } from '../outcome/warning.ts';
import { estimateOutward } from '../units/edge.ts';
import { requireNumber } from './check-reading.ts';
import type { EvaluateOptions } from './options.ts';
import { isOutside, outOfRange } from './out-of-range.ts';
import { averagingWarnings } from './replicate-warnings.ts';
import { type Replicates, replicatesInward } from './replicates.ts';
import { curveError, readingError } from './result-errors.ts';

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
    model: curveError(calibration, x),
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
