import type { BatchResult } from '../batch/result.ts';
import { BatchStatus, coverageFactors } from '../batch/result.ts';
import { resultChecks } from '../evaluate/warnings/result-warnings.ts';
import { PolyCalError } from '../outcome/error.ts';
import { requireVector } from '../problem/read-input.ts';
import { calibrationOf, type Fit } from '../surface/fit.ts';
import { axesOf, inward } from '../units/axis.ts';
import { afterCurve } from './after-curve.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import type { FormulaColumns } from './formula-step.ts';
import { FormulaStep, requireStimulusWanted } from './formula-step.ts';
import type { Treatment } from './reading-treatment.ts';
import { statusOf, treatmentOfBare, treatmentOfStated } from './reading-treatment.ts';
import type { DraftResult, Result, ResultStatus } from './result.ts';
import { emptyResult } from './result.ts';
import type { Conversions } from './views.ts';
import { columnsOf } from './views.ts';

/** Options of `convertEach` and `convertReadings`. */
export interface ConvertEachOptions extends Pick<ConvertOptions, 'coverage' | 'extrapolate'> {
  /** What each stimulus, its uncertainty and its interval are multiplied by: one factor for all, or one for each reading. Default 1. */
  readonly dilution?: number | ArrayLike<number>;
  /** Whether to work out each result's `modelUncertainty`, which takes a second pass. Default false. */
  readonly budget?: boolean;
  /** A function of the stimulus to report in its place. Any dilution is applied first. Default: none. */
  readonly formula?: FormulaColumns;
}

/** The readings that are treated alike, by their indices, with the batch that converts them. */
interface Pass {
  readonly rows: readonly number[];
  readonly batch: BatchResult;
  readonly treatment: Treatment;
  /** Whether the scatter of these readings is the calibration's own. */
  readonly bare: boolean;
}

/** Readings with a stated uncertainty go through the curve in one pass, and bare ones in another. */
function passesOf(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options: ConvertEachOptions,
): Pass[] {
  const bare: number[] = [];
  const stated: number[] = [];
  for (let i = 0; i < readings.length; i++)
    (uncertainties && !Number.isNaN(uncertainties[i]) ? stated : bare).push(i);
  const passes: Pass[] = [];
  if (uncertainties && (stated.length > 0 || uncertainties.length !== readings.length)) {
    const batch = fit[`${wanted}Batch`](readings, uncertainties, options);
    passes.push({ rows: stated, batch, treatment: treatmentOfStated(fit, wanted), bare: false });
  }
  if (bare.length > 0) {
    const treatment = treatmentOfBare(fit, wanted);
    const batch =
      wanted === 'response'
        ? fit.responseBatch(readings, 0, options)
        : fit.stimulusBatch(readings, treatment.modelOnly ? 0 : 'calibration', options);
    passes.push({ rows: bare, batch, treatment, bare: true });
  }
  return passes;
}

function statusIn({ batch, treatment }: Pass, i: number): ResultStatus {
  if (batch.status[i] === BatchStatus.OutOfRange) return 'out-of-range';
  if (batch.status[i] === BatchStatus.NotANumber) return 'not-a-number';
  return statusOf(batch.status[i] === BatchStatus.Extrapolated, treatment);
}

function applyToEach(
  results: readonly DraftResult[],
  wanted: 'stimulus' | 'response',
  columns: FormulaColumns,
  coverage = 0.95,
): void {
  requireStimulusWanted(wanted);
  const { formula, values, uncertainties } = columns;
  const fits = (all: FormulaColumns['values']): boolean =>
    all.length === formula.names.length &&
    all.every((each) => typeof each === 'number' || each.length === results.length);
  if (!fits(values) || !fits(uncertainties))
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `Give each of the formula's ${formula.names.length} further quantities once, or for each of the ${results.length} readings.`,
    );
  const least = results.reduce((fewest, { dof }) => Math.min(fewest, dof || Infinity), Infinity);
  const factorAt = coverageFactors(coverage, least, least < Infinity ? results.length : 0);
  const step = new FormulaStep(formula);
  for (let i = 0; i < results.length; i++) {
    step.load(columns, i);
    step.apply(results[i], factorAt);
  }
}

/**
 * `convertReading` for many single readings, at the speed of a batch. A reading is bare where its uncertainty is NaN,
 * and all are if none are given. `notes` are the different notes that they would get one by one, each with what to
 * try about it. Throws `LENGTH_MISMATCH` and `INVALID_OPTION`.
 */
export function convertEach(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options: ConvertEachOptions = {},
): { results: Result[]; notes: Pick<Conversion, 'note' | 'remedies'>[] } {
  requireVector(readings, 'readings');
  const { dilution = 1 } = options;
  const axes = axesOf(calibrationOf(fit));
  const checks = wanted === 'stimulus' ? resultChecks(calibrationOf(fit)) : [];
  const finish = afterCurve(fit, wanted);
  const model = options.budget ? fit[`${wanted}Batch`](readings, 0, options).uncertainties : undefined;
  const results = new Array<DraftResult>(readings.length);
  const notes = new Set<Treatment>();
  for (const pass of passesOf(fit, wanted, readings, uncertainties, options)) {
    const { rows, batch, treatment, bare } = pass;
    const { values, dof } = batch;
    const { low, high } = batch.intervals(options.coverage);
    for (const i of rows) {
      const result = emptyResult(statusIn(pass, i));
      if (batch.status[i] < BatchStatus.OutOfRange) {
        result.value = values[i];
        result.uncertainty = batch.uncertainties[i];
        if (model) result.modelUncertainty = model[i];
        result.dof = dof[i];
        result.low = low[i];
        result.high = high[i];
        const x = inward(axes.stimulus, values[i]);
        const y = inward(axes.response, readings[i]);
        for (const check of checks)
          if (check.fails(x, y, bare)) result.warnings = [...result.warnings, check.code];
        if (treatment.note) notes.add(treatment);
      }
      finish(result, readings[i], typeof dilution === 'number' ? dilution : dilution[i]);
      results[i] = result;
    }
  }
  if (options.formula) applyToEach(results, wanted, options.formula, options.coverage);
  return { results, notes: Array.from(notes, ({ note, remedies }) => ({ note, remedies })) };
}

/** The results of `convertEach`, as columns. Throws `LENGTH_MISMATCH` and `INVALID_OPTION`. */
export function convertReadings(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options?: Pick<ConvertOptions, 'coverage' | 'extrapolate'>,
): Conversions;
/** The results of `convertEach` as columns, for samples that were diluted. */
export function convertReadings(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options: Omit<ConvertEachOptions, 'budget'>,
): Conversions;
export function convertReadings(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  readings: ArrayLike<number>,
  uncertainties: ArrayLike<number> | undefined,
  options?: ConvertEachOptions,
): Conversions {
  const { results, notes } = convertEach(fit, wanted, readings, uncertainties, options);
  return columnsOf(
    results,
    notes.flatMap(({ note }) => note ?? []),
  );
}
