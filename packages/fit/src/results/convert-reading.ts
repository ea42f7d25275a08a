import type { UncertaintyLike } from '@polycal/uncertainty';
import { requireNumber } from '../evaluate/check-reading.ts';
import { Replicates, replicatesOf } from '../evaluate/replicates.ts';
import { responseFromReplicates } from '../evaluate/response.ts';
import { stimulusFromReplicates } from '../evaluate/stimulus.ts';
import { rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Sample } from '../saved/annotations.ts';
import { calibrationOf, type Fit } from '../surface/fit.ts';
import type { Transform } from '../transform/transform.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import {
  COMPLETE,
  statusOf,
  type Treatment,
  treatmentOfBare,
  treatmentOfStated,
} from './reading-treatment.ts';
import { parseReading } from './typed-reading.ts';

interface Result extends Treatment {
  readonly estimate: Estimate;
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

function failure({ code, message }: PolyCalError): Conversion {
  const status = code === 'OUT_OF_RANGE' || code === 'NON_MONOTONIC' ? 'out-of-range' : 'not-a-number';
  return {
    row: { value: null, uncertainty: null, dof: null, low: null, high: null, status, warnings: [] },
    estimate: undefined,
    modelOnly: false,
    problem: message,
  };
}

function conversionOf(convert: () => Result, coverage: number | undefined): Conversion {
  let result: Result;
  try {
    result = rethrowAsPolyCalError(convert);
  } catch (error) {
    // By name, since the fit may belong to another copy of this package.
    const { name, code } = error as PolyCalError;
    if (name !== 'PolyCalError' || code === 'INVALID_OPTION') throw error;
    return failure(error as PolyCalError);
  }
  const { estimate, modelOnly, note } = result;
  const { low, high } = estimate.interval(coverage);
  return {
    row: {
      value: estimate.value,
      uncertainty: estimate.uncertainty,
      dof: finite(estimate.dof),
      low: finite(low),
      high: finite(high),
      status: statusOf(estimate.extrapolated, result),
      warnings: estimate.warnings.map(({ code }) => code),
    },
    estimate,
    modelOnly,
    problem: undefined,
    note,
  };
}

const transformOfReadings = (fit: Fit, wanted: 'stimulus' | 'response'): Transform | null =>
  fit.transforms?.[wanted === 'stimulus' ? 'response' : 'stimulus'] ?? null;

function fromReplicates(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  replicates: Replicates,
  options: ConvertOptions,
): Result {
  const { mean, uncertainty: stated } = replicates;
  requireNumber(mean, 'mean of the readings');
  if (Number.isNaN(stated))
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'Only some of its readings have an uncertainty. Give all or none.',
    );
  const treatment = stated === undefined ? treatmentOfBare(fit, wanted) : treatmentOfStated(fit, wanted);
  const calibration = calibrationOf(fit);
  if (wanted === 'response')
    return { ...treatment, estimate: responseFromReplicates(calibration, replicates, options) };
  const uncertainty = treatment.modelOnly ? 0 : stated;
  const withScatter = uncertainty === undefined ? options : { ...options, uncertainty };
  return { ...treatment, estimate: stimulusFromReplicates(calibration, replicates, withScatter) };
}

/**
 * Converts one reading, or the replicates of one sample, to the quantity wanted. Text is read as `parseReading`
 * reads it. Bare responses get the calibration's own scatter where it is known; bare stimuli are exact. A bad
 * reading is a status; only `INVALID_OPTION` throws.
 */
export function convertReading(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  reading: UncertaintyLike | readonly number[] | Replicates | string,
  options: ConvertOptions = {},
): Conversion {
  return conversionOf(() => {
    const given = typeof reading === 'string' ? parseReading(reading) : reading;
    const transform = transformOfReadings(fit, wanted);
    if (typeof given === 'number')
      return fromReplicates(fit, wanted, replicatesOf([given], transform), options);
    if ('value' in given) return { ...treatmentOfStated(fit, wanted), estimate: fit[wanted](given, options) };
    return fromReplicates(fit, wanted, 'mean' in given ? given : replicatesOf(given, transform), options);
  }, options.coverage);
}

/** Converts one of a calibration's samples to its stimulus. Its `uncertainty` is scaled as those of the standards were. */
export function convertSample(fit: Fit, sample: Sample, options: ConvertOptions = {}): Conversion {
  const { readings, uncertainty, unscaledUncertainty } = sample;
  if (unscaledUncertainty !== undefined) {
    const replicates = readings.reduce(
      (all, reading) => all.add(reading, unscaledUncertainty),
      new Replicates(transformOfReadings(fit, 'stimulus')),
    );
    return convertReading(fit, 'stimulus', replicates, options);
  }
  if (uncertainty === undefined) return convertReading(fit, 'stimulus', readings, options);
  const scatter = fit.scale !== null && uncertainty > 0 ? { weight: uncertainty ** -2 } : { uncertainty };
  return conversionOf(
    () => ({ ...COMPLETE, estimate: fit.stimulusFromReadings(readings, { ...options, ...scatter }) }),
    options.coverage,
  );
}
