import { type BatchResult, BatchStatus } from '../batch/result.ts';
import type { ResultCheck } from '../evaluate/warnings/result-check.ts';
import { resultChecks } from '../evaluate/warnings/result-warnings.ts';
import type { WarningCode } from '../outcome/warning.ts';
import { requireVector } from '../problem/read-input.ts';
import { calibrationOf, type Fit } from '../surface/fit.ts';
import { axesOf, inward } from '../units/axis.ts';
import type { ConvertOptions, ResultStatus, Side } from './conversion.ts';
import { limitFinder, sideFinder } from './place-in-range.ts';
import { statusOf, type Treatment, treatmentOfBare, treatmentOfStated } from './reading-treatment.ts';

/** Many converted readings, an entry for each. A number that a row lacks is NaN. */
export interface Conversions {
  /** The stimuli or responses that were wanted, in their own unit. */
  readonly values: Float64Array;
  /** Their standard uncertainties. */
  readonly uncertainties: Float64Array;
  /** The effective degrees of freedom of those. */
  readonly dof: Float64Array;
  /** The lower ends of the coverage intervals. */
  readonly low: Float64Array;
  /** The upper ends of the coverage intervals. */
  readonly high: Float64Array;
  /** Whether each has a value, and what it lacks. */
  readonly status: readonly ResultStatus[];
  /** For each, as the `side` of a row. */
  readonly sides: readonly (Side | null)[];
  /** The codes of each row's warnings. `convertReading` gives their words, and why a row failed. */
  readonly warnings: readonly (readonly WarningCode[])[];
  /** The different notes that the rows would get from `convertReading`. */
  readonly notes: readonly string[];
}

const NO_WARNINGS: readonly WarningCode[] = /* @__PURE__ */ Object.freeze([]);

function codesAt(
  checks: readonly ResultCheck[],
  x: number,
  y: number,
  bare: boolean,
): readonly WarningCode[] {
  let codes = NO_WARNINGS;
  for (const check of checks) if (check.fails(x, y, bare)) codes = [...codes, check.code];
  return codes;
}

/**
 * `convertReading` for many single readings, at the speed of a batch. A reading is bare where its uncertainty is
 * NaN, and all are if none are given. Throws `LENGTH_MISMATCH` and `INVALID_OPTION`.
 */
export function convertReadings(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options: Pick<ConvertOptions, 'coverage' | 'extrapolate'> = {},
): Conversions {
  requireVector(readings, 'readings');
  const { length } = readings;
  const column = (): Float64Array => new Float64Array(length);
  const result = {
    values: column(),
    uncertainties: column(),
    dof: column(),
    low: column(),
    high: column(),
    status: new Array<ResultStatus>(length),
    sides: new Array<Side | null>(length),
    warnings: new Array<readonly WarningCode[]>(length).fill(NO_WARNINGS),
    notes: [] as string[],
  };
  const axes = axesOf(calibrationOf(fit));
  const checks = wanted === 'stimulus' ? resultChecks(calibrationOf(fit)) : [];

  const sideOf = sideFinder(fit, wanted);
  const limitOf = limitFinder(fit, wanted);

  const bare: number[] = [];
  const stated: number[] = [];
  for (let i = 0; i < length; i++) (uncertainties && !Number.isNaN(uncertainties[i]) ? stated : bare).push(i);

  const take = (rows: readonly number[], batch: BatchResult, treatment: Treatment): void => {
    const { values, dof, status } = batch;
    const { low, high } = batch.intervals(options.coverage);
    let converted = false;
    for (const i of rows) {
      result.values[i] = values[i];
      result.uncertainties[i] = batch.uncertainties[i];
      result.dof[i] = dof[i];
      result.low[i] = low[i];
      result.high[i] = high[i];
      if (status[i] === BatchStatus.OutOfRange) result.status[i] = 'out-of-range';
      else if (status[i] === BatchStatus.NotANumber) result.status[i] = 'not-a-number';
      else {
        result.status[i] = statusOf(status[i] === BatchStatus.Extrapolated, treatment);
        result.warnings[i] = codesAt(
          checks,
          inward(axes.stimulus, values[i]),
          inward(axes.response, readings[i]),
          rows === bare,
        );
        converted = true;
      }
      result.sides[i] = sideOf(result.status[i], readings[i], values[i]);
      const limit = status[i] === BatchStatus.NotANumber ? undefined : limitOf(readings[i]);
      if (limit) result.warnings[i] = [...result.warnings[i], limit.code];
    }
    if (converted && treatment.note) result.notes.push(treatment.note);
  };

  if (uncertainties && (stated.length > 0 || uncertainties.length !== length))
    take(stated, fit[`${wanted}Batch`](readings, uncertainties, options), treatmentOfStated(fit, wanted));
  if (bare.length > 0) {
    const treatment = treatmentOfBare(fit, wanted);
    const batch =
      wanted === 'response'
        ? fit.responseBatch(readings, 0, options)
        : fit.stimulusBatch(readings, treatment.modelOnly ? 0 : 'calibration', options);
    take(bare, batch, treatment);
  }
  return result;
}
