import type { Interval, UncertaintyLike } from '@polycal/uncertainty';
import { requireNumber } from '../evaluate/check-reading.ts';
import { Replicates, replicatesOf } from '../evaluate/replicates.ts';
import { responseFromReplicates } from '../evaluate/response.ts';
import { stimulusFromReplicates } from '../evaluate/stimulus.ts';
import { attempt, rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Warning } from '../outcome/warning.ts';
import type { Sample } from '../saved/annotations.ts';
import { calibrationOf, type Fit } from '../surface/fit.ts';
import type { Transform } from '../transform/transform.ts';
import { undilutedEstimate } from '../units/dilution.ts';
import { afterCurve } from './after-curve.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import { withFormula } from './formula-conversion.ts';
import { requireStimulusWanted } from './formula-step.ts';
import {
  COMPLETE,
  statusOf,
  type Treatment,
  treatmentOfBare,
  treatmentOfStated,
} from './reading-treatment.ts';
import type { DraftResult, Result } from './result.ts';
import { emptyResult } from './result.ts';
import { parseReading } from './typed-reading.ts';
import { rowOf } from './views.ts';

/** What the curve makes of a reading, before any dilution. */
interface Converted extends Treatment {
  readonly estimate: Estimate;
}

/** The result, or the error that says why the reading has none. */
function outcomeOf(convert: () => Converted): Converted | PolyCalError {
  try {
    return rethrowAsPolyCalError(convert);
  } catch (error) {
    // By name, since the fit may belong to another copy of this package.
    const { name, code } = error as PolyCalError;
    if (name !== 'PolyCalError' || code === 'INVALID_OPTION') throw error;
    return error as PolyCalError;
  }
}

function draftOf(measured: Converted, { low, high }: Interval, warnings: readonly Warning[]): DraftResult {
  const { value, uncertainty, modelUncertainty, dof, extrapolated } = measured.estimate;
  const draft = emptyResult(statusOf(extrapolated, measured));
  return Object.assign(draft, {
    value,
    uncertainty,
    modelUncertainty,
    dof,
    low,
    high,
    warnings: warnings.map(({ code }) => code),
  });
}

function conversionOfCurve(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  reading: number,
  convert: () => Converted,
  { coverage, dilution = 1 }: ConvertOptions,
): Conversion & { result: Result } {
  const outcome = outcomeOf(convert);
  const finish = (result: DraftResult, own: readonly Warning[]) => {
    const added = afterCurve(fit, wanted)(result, reading, dilution);
    return {
      row: rowOf(result),
      result,
      reading,
      warnings: [...own, ...added],
      remedies: outcome.remedies ?? [],
    };
  };
  if ('code' in outcome) {
    const status = ['OUT_OF_RANGE', 'NON_MONOTONIC'].includes(outcome.code) ? 'out-of-range' : 'not-a-number';
    return {
      ...finish(emptyResult(status), []),
      estimate: undefined,
      modelOnly: false,
      problem: outcome.message,
    };
  }
  const { estimate, modelOnly, note } = outcome;
  const { warnings } = estimate;
  const interval = estimate.interval(coverage);
  // Adding keys to a spread copy is slow, and this is done for every reading.
  return Object.assign(finish(draftOf(outcome, interval, warnings), warnings), {
    estimate: undilutedEstimate(estimate, dilution),
    modelOnly,
    problem: undefined,
    note,
    coverageFactor: interval.coverageFactor,
  });
}

function conversionOf(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  reading: number,
  convert: () => Converted,
  options: ConvertOptions,
): Conversion {
  const conversion = conversionOfCurve(fit, wanted, reading, convert, options);
  if (!options.formula) return conversion;
  requireStimulusWanted(wanted);
  return withFormula(conversion, options.formula, options.coverage);
}

const transformOfReadings = (fit: Fit, wanted: 'stimulus' | 'response'): Transform | null =>
  fit.transforms?.[wanted === 'stimulus' ? 'response' : 'stimulus'] ?? null;

const meanOf = (given: UncertaintyLike | Replicates): number => ('value' in given ? given.value : given.mean);

/** `scaled` says that the uncertainties of the replicates are on the scale of the standards', and so are scaled with those. */
function fromReplicates(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  replicates: Replicates,
  options: ConvertOptions,
  scaled = false,
): Converted {
  const { mean, uncertainty: stated } = replicates;
  requireNumber(mean, 'mean of the readings');
  if (Number.isNaN(stated))
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'Only some of its readings have an uncertainty. Give all or none.',
    );
  const calibration = calibrationOf(fit);
  if (scaled && stated !== undefined) {
    const scatter = fit.scale !== null && stated > 0 ? { weight: stated ** -2 } : { uncertainty: stated };
    return {
      ...COMPLETE,
      estimate: stimulusFromReplicates(calibration, replicates, { ...options, ...scatter }),
    };
  }
  const treatment = stated === undefined ? treatmentOfBare(fit, wanted) : treatmentOfStated(fit, wanted);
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
  const given = attempt(() => {
    const parsed = typeof reading === 'string' ? parseReading(reading) : reading;
    const transform = transformOfReadings(fit, wanted);
    if (typeof parsed === 'number') return replicatesOf([parsed], transform);
    return 'value' in parsed || 'mean' in parsed ? parsed : replicatesOf(parsed, transform);
  });
  const convert = (): Converted => {
    if (!given.ok) throw given.error;
    return 'value' in given.value
      ? { ...treatmentOfStated(fit, wanted), estimate: fit[wanted](given.value, options) }
      : fromReplicates(fit, wanted, given.value, options);
  };
  return conversionOf(fit, wanted, given.ok ? meanOf(given.value) : Number.NaN, convert, options);
}

function whyUnread(text: string | undefined): string {
  if (text === undefined) return 'A reading has no internal standard, so there is no ratio.';
  return text === '' ? 'The sample has no reading.' : `The sample reads "${text}", which is not a number.`;
}

/** Converts one of a calibration's samples to its stimulus, with its dilution. Its `uncertainty` is scaled as those of the standards were. All samples share one new occasion. */
export function convertSample(fit: Fit, sample: Sample, given: ConvertOptions = {}): Conversion {
  const {
    readings,
    uncertainty,
    unscaledUncertainty,
    uncertainties,
    text,
    dilution = given.dilution,
  } = sample;
  const options = { occasion: 'of the samples', ...given, dilution };
  const replicates = new Replicates(transformOfReadings(fit, 'stimulus'));
  for (const [i, reading] of readings.entries())
    replicates.add(
      reading,
      uncertainties ? (uncertainties[i] ?? undefined) : (unscaledUncertainty ?? uncertainty),
    );
  const convert = (): Converted => {
    if (readings.length === 0) throw new PolyCalError('NOT_FINITE', whyUnread(text));
    return fromReplicates(fit, 'stimulus', replicates, options, unscaledUncertainty === undefined);
  };
  const conversion = conversionOf(fit, 'stimulus', replicates.mean, convert, options);
  return text === undefined ? conversion : { ...conversion, text };
}
