import type { UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { createEstimate, type Estimate } from '../outcome/estimate.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import type { StimulusOptions } from './options.ts';
import { isOutside, outOfRange } from './out-of-range.ts';
import { invertBand } from './prediction-band.ts';
import { meanReading, type ScatterOptions } from './reading-scatter.ts';
import type { Replicates } from './replicates.ts';
import { resultErrors } from './result-errors.ts';
import { resultWarnings } from './result-warnings.ts';

/** The estimate, given the solution x of f(x) = reading. */
export function stimulusAt(
  calibration: Calibration,
  x: number,
  reading: UncertaintyLike,
  options: StimulusOptions,
): Estimate {
  const { interval = 'linear' } = options;
  if (interval !== 'linear' && interval !== 'inversion') {
    throw new PolyCalError('INVALID_OPTION', `The interval is "${interval}". Give linear or inversion.`);
  }
  const sensitivity = 1 / calibration.slope.evaluate(x);
  if (!Number.isFinite(sensitivity)) {
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve is flat at ${numberInMessage(x)}, where it gives ${numberInMessage(reading.value)}, so the stimulus has no finite uncertainty. Measure where it is steeper.`,
      { solutions: [x] },
    );
  }
  return createEstimate({
    quantity: 'stimulus',
    value: x,
    reading,
    extrapolated: isOutside(x, calibration.series.domain),
    ...resultErrors(calibration, x, -sensitivity, reading, sensitivity),
    warnings: () => resultWarnings(calibration, x),
    interval: (estimate, linear) =>
      rethrowAsPolyCalError(() =>
        interval === 'inversion' ? invertBand(calibration, estimate, linear().coverageFactor) : linear(),
      ),
  });
}

/** The x for which f(x) = y. `readingAt` is asked for only if an error must carry an estimate. */
export function stimulusValue(
  calibration: Calibration,
  y: number,
  options: StimulusOptions,
  readingAt: (x: number) => UncertaintyLike,
): number {
  const { inverse } = calibration;
  const solutions = inverse.inside(y, options);
  if (solutions.length === 1) return solutions[0];
  if (solutions.length > 1) {
    const listed = solutions.map((x) => numberInMessage(x, ...solutions)).join(' and ');
    throw new PolyCalError(
      'NON_MONOTONIC',
      `Response ${numberInMessage(y)} is given by the stimuli ${listed}, as the curve turns over. Calibrate over a range where it does not.`,
      { solutions },
    );
  }
  const x = inverse.outside(y, options);
  const unlisted = isOutside(y, inverse.accepted);
  if (x !== undefined && (options.extrapolate || !unlisted)) return x;
  if (!unlisted) {
    throw new PolyCalError(
      'NON_MONOTONIC',
      `No single stimulus gives response ${numberInMessage(y)}, as the curve is flat or turns over. Calibrate over a range where it does not.`,
      { solutions },
    );
  }
  throw outOfRange('Response', y, inverse.accepted, () =>
    x === undefined ? undefined : stimulusAt(calibration, x, readingAt(x), options),
  );
}

/** The stimulus behind the mean of a sample's readings. */
export function stimulusFromReplicates(
  calibration: Calibration,
  { mean, count }: Replicates,
  options: StimulusOptions & ScatterOptions,
): Estimate {
  const readingAt = meanReading(calibration, count, options);
  const x = stimulusValue(calibration, mean, options, (at) => readingAt(at, mean));
  return stimulusAt(calibration, x, readingAt(x, mean), options);
}
