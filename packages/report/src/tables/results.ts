import type { Estimate, Fit, PolyCalError, Sample, StimulusOptions, UncertaintyLike } from '@polycal/fit';

/** How a reading fared. `model-only` means that the reading's own uncertainty is unknown, and not included. */
export type ResultStatus = 'ok' | 'model-only' | 'extrapolated' | 'out-of-range' | 'not-a-number';

/** A converted reading, as JSON gives it. What is infinite or missing is `null`. */
export interface ResultRow {
  readonly value: number | null;
  readonly uncertainty: number | null;
  readonly dof: number | null;
  readonly low: number | null;
  readonly high: number | null;
  readonly status: ResultStatus;
}

/** A converted reading, with what lies behind it. */
export interface Conversion {
  readonly row: ResultRow;
  readonly estimate: Estimate | undefined;
  /** Whether the reading's own uncertainty is left out, whatever the status. */
  readonly modelOnly: boolean;
  /** Why there is no estimate. */
  readonly problem: string | undefined;
}

/** Options of `convertReading`. */
export interface ConvertOptions extends StimulusOptions {
  /** The coverage probability of the interval. Default 0.95. */
  readonly coverage?: number;
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

function converted(estimating: () => Estimate, modelOnly: boolean, coverage: number | undefined): Conversion {
  let estimate: Estimate;
  try {
    estimate = estimating();
  } catch (error) {
    const { name, code, message } = error as PolyCalError;
    if (name !== 'PolyCalError' || code === 'INVALID_OPTION') throw error;
    const status = code === 'OUT_OF_RANGE' || code === 'NON_MONOTONIC' ? 'out-of-range' : 'not-a-number';
    return {
      row: { value: null, uncertainty: null, dof: null, low: null, high: null, status },
      estimate: undefined,
      modelOnly: false,
      problem: message,
    };
  }
  const { value, uncertainty, dof, extrapolated } = estimate;
  const { low, high } = estimate.interval(coverage);
  const status = extrapolated ? 'extrapolated' : modelOnly ? 'model-only' : 'ok';
  return {
    row: { value, uncertainty, dof: finite(dof), low: finite(low), high: finite(high), status },
    estimate,
    modelOnly,
    problem: undefined,
  };
}

/**
 * Converts a reading, or bare replicate readings, to the quantity wanted. Bare responses get the calibration's
 * own scatter where it is known; bare stimuli are exact. A bad reading is a status; only `INVALID_OPTION` throws.
 */
export function convertReading(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  reading: UncertaintyLike | readonly number[],
  options: ConvertOptions = {},
): Conversion {
  if ('value' in reading) return converted(() => fit[wanted](reading, options), false, options.coverage);
  if (wanted === 'response') {
    const value = reading[0] + reading.reduce((sum, x) => sum + (x - reading[0]), 0) / reading.length;
    return converted(() => fit.response({ value, uncertainty: 0 }, options), false, options.coverage);
  }
  const modelOnly = !fit.assumptions.knowsScatter;
  return converted(
    () => fit.stimulusFromReadings(reading, modelOnly ? { ...options, uncertainty: 0 } : options),
    modelOnly,
    options.coverage,
  );
}

/** Converts one of a calibration's samples to its stimulus. */
export function convertSample(fit: Fit, sample: Sample, options: ConvertOptions = {}): Conversion {
  const { readings, uncertainty } = sample;
  if (uncertainty === undefined) return convertReading(fit, 'stimulus', readings, options);
  const scatter = fit.scale !== null && uncertainty > 0 ? { weight: uncertainty ** -2 } : { uncertainty };
  return converted(
    () => fit.stimulusFromReadings(readings, { ...options, ...scatter }),
    false,
    options.coverage,
  );
}
