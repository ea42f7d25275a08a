import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { sharedInput } from '@polycal/uncertainty/low-level';
import type { Calibration } from './calibration.ts';
import { attempt, brief, PolyCalError } from './error.ts';
import { createEstimate, type Estimate } from './estimate.ts';
import { invertBand, slopeWarningsAt } from './prediction-band.ts';

/** Options of every evaluation. */
export interface EvaluateOptions {
  /** Return a result beyond the calibrated range in place of `OUT_OF_RANGE`. Default false. */
  readonly extrapolate?: boolean;
}

/** Options of inverse evaluation. */
export interface StimulusOptions extends EvaluateOptions {
  /** Where the search starts. It cannot change the result. Default: by linear interpolation. */
  readonly guess?: number;
  /** Default 500. */
  readonly maxIterations?: number;
  /** `'linear'` (the default) is value ± k·u. `'inversion'` inverts the prediction band; an end that the band never closes is infinite. */
  readonly interval?: 'linear' | 'inversion';
}

export function requireNumber(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new PolyCalError(
    'NOT_FINITE',
    `The ${name} is ${typeof value === 'number' ? value : `of type ${typeof value}`}. Give a finite number.`,
  );
}

export function requireReading(reading: UncertaintyLike, name: string, certain: string): UncertaintyLike {
  if (typeof reading !== 'object' || typeof reading?.uncertainty !== 'number') {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The ${name} has no uncertainty. Give new AbsUncertainty(value, u), or use ${certain} for a plain number.`,
    );
  }
  requireNumber(reading.value, name);
  return AbsUncertainty.from(reading);
}

/** The errors of f(x), and of the reading, each times its sensitivity. */
function errorsOf(
  calibration: Calibration,
  x: number,
  perModel: number,
  reading: UncertaintyLike,
  perReading: number,
) {
  const { id, modelDof } = calibration;
  return {
    model: sharedInput(0, {
      source: id,
      group: id,
      dof: modelDof,
      label: 'calibration',
      loadings: calibration.loadings(x),
    }).mul(perModel),
    measurement: AbsUncertainty.from(reading).sub(reading.value).mul(perReading),
  };
}

function outOfRange(
  name: string,
  value: number,
  [low, high]: readonly [number, number],
  estimate: () => Estimate | undefined,
): PolyCalError {
  const result = attempt(estimate);
  const found = result.ok ? result.value : undefined;
  const remedy = found
    ? 'Bring it into range, or ask to extrapolate.'
    : 'The curve does not lead there, so it cannot be extrapolated.';
  return new PolyCalError(
    'OUT_OF_RANGE',
    `${name} ${brief(value, low, high)} is ${value < low ? 'below' : 'above'} the calibrated range (${brief(low, value, high)} to ${brief(high, value, low)}). ${remedy}`,
    found && { estimate: found },
  );
}

const isOutside = (x: number, [low, high]: readonly [number, number]): boolean => x < low || x > high;

export function responseAt(calibration: Calibration, reading: UncertaintyLike): Estimate {
  const { series, slope } = calibration;
  const x = reading.value;
  return createEstimate({
    quantity: 'response',
    value: series.evaluate(x),
    reading,
    extrapolated: isOutside(x, series.domain),
    ...errorsOf(calibration, x, 1, reading, slope.evaluate(x)),
  });
}

/** f(x). `reading` is asked for only if an error must carry an estimate. */
export function directValue(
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
      `The curve is flat at ${brief(x)}, where it gives ${brief(reading.value)}, so the stimulus has no finite uncertainty. Measure where it is steeper.`,
      { solutions: [x] },
    );
  }
  return createEstimate({
    quantity: 'stimulus',
    value: x,
    reading,
    extrapolated: isOutside(x, calibration.series.domain),
    ...errorsOf(calibration, x, -sensitivity, reading, sensitivity),
    warnings: () => slopeWarningsAt(calibration, x),
    interval:
      interval === 'inversion'
        ? (estimate, linear) => invertBand(calibration, estimate, linear.coverageFactor)
        : undefined,
  });
}

/** The x for which f(x) = y. `readingAt` is asked for only if an error must carry an estimate. */
export function inverseValue(
  calibration: Calibration,
  y: number,
  options: StimulusOptions,
  readingAt: (x: number) => UncertaintyLike,
): number {
  const { inverse } = calibration;
  const solutions = inverse.inside(y, options);
  if (solutions.length === 1) return solutions[0];
  if (solutions.length > 1) {
    const listed = solutions.map((x) => brief(x, ...solutions)).join(' and ');
    throw new PolyCalError(
      'NON_MONOTONIC',
      `Response ${brief(y)} is given by the stimuli ${listed}, as the curve turns over. Calibrate over a range where it does not.`,
      { solutions },
    );
  }
  const x = inverse.outside(y, options);
  const unlisted = isOutside(y, inverse.accepted);
  if (x !== undefined && (options.extrapolate || !unlisted)) return x;
  if (!unlisted) {
    throw new PolyCalError(
      'NON_MONOTONIC',
      `No single stimulus gives response ${brief(y)}, as the curve is flat or turns over. Calibrate over a range where it does not.`,
      { solutions },
    );
  }
  throw outOfRange('Response', y, inverse.accepted, () =>
    x === undefined ? undefined : stimulusAt(calibration, x, readingAt(x), options),
  );
}
