import type { UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import type { Warning } from '../outcome/warning.ts';
import { NO_TRANSFORMS, shownAs, undone } from '../transform/transform.ts';
import { estimateOutward, readingInward, valueInward, valueOutward } from '../units/edge.ts';
import type { StimulusOptions } from './options.ts';
import { isOutside, outOfRange } from './out-of-range.ts';
import { invertBand } from './prediction-band.ts';
import { enlargedReading, meanReading, type ScatterOptions, scatterInward } from './reading-scatter.ts';
import { type Replicates, replicatesInward } from './replicates.ts';
import { modelError, readingError } from './result-errors.ts';
import { replicateWarnings } from './warnings/replicate-warnings.ts';
import { resultWarnings } from './warnings/result-warnings.ts';

/** Where the uncertainty of a reading came from, if it was not taken as it was given. */
interface SampleFacts {
  /** The replicates that the reading is the mean of, if it is one. */
  readonly replicates?: Replicates;
  readonly scatter: ScatterOptions;
}

/** The estimate, given the solution x of f(x) = reading. */
export function stimulusAt(
  calibration: Calibration,
  x: number,
  reading: UncertaintyLike,
  options: StimulusOptions,
  sample?: SampleFacts,
): Estimate {
  const { interval = 'linear' } = options;
  if (interval !== 'linear' && interval !== 'inversion') {
    throw new PolyCalError('INVALID_OPTION', `The interval is "${interval}". Give linear or inversion.`);
  }
  const sensitivity = 1 / calibration.slope.evaluate(x);
  if (!Number.isFinite(sensitivity)) {
    const { stimulus, response } = calibration.data.transforms ?? NO_TRANSFORMS;
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve is flat at ${shownAs(stimulus, x)}, where it gives ${shownAs(response, reading.value)}, so the stimulus has no finite uncertainty. Measure where it is steeper.`,
      { solutions: [undone(stimulus, x)] },
    );
  }
  // A reading whose scatter is the calibration's has the degrees of freedom of the two together.
  const scaled = sample !== undefined && sample.scatter.uncertainty === undefined;
  const bare = scaled && sample.scatter.weight === undefined;
  const warnings = (): Warning[] => [
    ...(sample?.replicates ? replicateWarnings(calibration, x, sample.replicates, sample.scatter) : []),
    ...resultWarnings(calibration, x, reading.value, bare),
  ];
  return estimateOutward(calibration, {
    quantity: 'stimulus',
    value: x,
    reading,
    extrapolated: isOutside(x, calibration.series.domain),
    model: modelError(calibration, x, scaled ? reading.dof : undefined, options.occasion, warnings).mul(
      -sensitivity,
    ),
    measurement: readingError(reading).mul(sensitivity),
    warnings,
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
  const { stimulus, response } = calibration.data.transforms ?? NO_TRANSFORMS;
  if (solutions.length > 1) {
    const stimuli = solutions.map((x) => undone(stimulus, x)).sort((a, b) => a - b);
    const listed = stimuli.map((x) => numberInMessage(x, ...stimuli)).join(' and ');
    throw new PolyCalError(
      'NON_MONOTONIC',
      `Response ${shownAs(response, y)} is given by the stimuli ${listed}, as the curve turns over. Calibrate over a range where it does not.`,
      { solutions: stimuli },
    );
  }
  const x = inverse.outside(y, options);
  const unlisted = isOutside(y, inverse.accepted);
  if (x !== undefined && (options.extrapolate || !unlisted)) return x;
  if (!unlisted) {
    throw new PolyCalError(
      'NON_MONOTONIC',
      `No single stimulus gives response ${shownAs(response, y)}, as the curve is flat or turns over. Calibrate over a range where it does not.`,
      { solutions },
    );
  }
  throw outOfRange(calibration, 'response', y, () =>
    x === undefined ? undefined : stimulusAt(calibration, x, readingAt(x), options),
  );
}

/** The stimulus behind an uncertain response that is given in the user's units. */
export function stimulusOf(
  calibration: Calibration,
  given: UncertaintyLike,
  options: StimulusOptions,
): Estimate {
  const reading = readingInward(calibration, 'response', given);
  const x = stimulusValue(
    calibration,
    reading.value,
    options,
    (at) => enlargedReading(calibration, at, reading) ?? reading,
  );
  const enlarged = enlargedReading(calibration, x, reading);
  return stimulusAt(
    calibration,
    x,
    enlarged ?? reading,
    options,
    enlarged && { scatter: { weight: reading.uncertainty ** -2 } },
  );
}

/** The stimulus behind an exact response that is given in the user's units. */
export function certainStimulusOf(calibration: Calibration, y: number, options: StimulusOptions): number {
  const value = valueInward(calibration, 'response', y);
  const fitted = stimulusValue(calibration, value, options, () => ({ value, uncertainty: 0 }));
  return valueOutward(calibration, 'stimulus', fitted);
}

/** The stimulus behind the mean of a sample's readings. */
export function stimulusFromReplicates(
  calibration: Calibration,
  given: Replicates,
  options: StimulusOptions & ScatterOptions,
): Estimate {
  const { replicates, mean, factor } = replicatesInward(calibration, 'response', given);
  const scatter = scatterInward(calibration, options, factor);
  const readingAt = meanReading(calibration, replicates.count, scatter);
  const x = stimulusValue(calibration, mean, options, (at) => readingAt(at, mean));
  return stimulusAt(calibration, x, readingAt(x, mean), options, { replicates, scatter });
}
