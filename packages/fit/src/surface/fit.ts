import { outerProductSum, type Random } from '@polycal/linalg/low-level';
import {
  type Basis,
  chebyshev,
  coefficientsIn,
  type Domain,
  type PolynomialSeries,
  Series,
  seriesIn,
} from '@polycal/series';
import type { UncertaintyLike } from '@polycal/uncertainty';
import { normalVariate } from '@polycal/uncertainty/low-level';
import { type Diagnostics, diagnose } from '../assess/diagnostics.ts';
import { convertBatch } from '../batch/batch.ts';
import type { BatchResult } from '../batch/result.ts';
import type { Caution } from '../cautious/caution.ts';
import type { Calibration } from '../curve/calibration.ts';
import type { Definition } from '../curve/definition.ts';
import { type PowerForm, powerForm } from '../curve/power-form.ts';
import { type Assumptions, assumptionsOf, type Standards, standardsOf } from '../curve/standards.ts';
import type { Candidate } from '../degree/candidates.ts';
import { requireNumber, requireReading } from '../evaluate/check-reading.ts';
import type { EvaluateOptions, StimulusOptions } from '../evaluate/options.ts';
import type { ScatterOptions } from '../evaluate/reading-scatter.ts';
import { replicatesOf } from '../evaluate/replicates.ts';
import { certainResponseOf, responseAt, responseValue } from '../evaluate/response.ts';
import { certainStimulusOf, stimulusFromReplicates, stimulusOf } from '../evaluate/stimulus.ts';
import type { Occasions } from '../occasions/occasions.ts';
import { attempt, type PolyCalResult, rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { deepFreeze } from '../outcome/deep-freeze.ts';
import type { Estimate } from '../outcome/estimate.ts';
import type { Warning } from '../outcome/warning.ts';
import type { Annotations } from '../saved/annotations.ts';
import type { CalibrationJSON } from '../saved/document.ts';
import { type OpenOptions, openCalibration, requireSummaryAgrees } from '../saved/open.ts';
import { invalidAnnotations, readAnnotations } from '../saved/read-annotations.ts';
import type { CalibrationRecord } from '../saved/record.ts';
import { saveCalibration } from '../saved/save.ts';
import { NO_TRANSFORMS, type Transforms, undone } from '../transform/transform.ts';
import { rangeInUserUnits } from '../units/axis.ts';
import { readingInward } from '../units/edge.ts';

/** The records of fits that another copy of the package made. */
const records = /* @__PURE__ */ new WeakMap<Fit, CalibrationRecord>();
/** Reads the record of a fit that this copy of the package made. An entry in the map for each would double the time of a small fit. */
let ownRecord: ((fit: Fit) => CalibrationRecord | undefined) | undefined;

/** Makes a fit. The constructor is private to users. */
export const createFit = (record: CalibrationRecord): Fit => Reflect.construct(Fit, [record]);

/** All that is behind a fit. One that was made by another copy of this package is reopened here, once. */
export function recordOf(fit: Fit): CalibrationRecord {
  const known = ownRecord?.(fit) ?? records.get(fit);
  if (known) return known;
  const { record } = openCalibration(fit?.toJSON?.(), { bases: [fit?.basis] });
  records.set(fit, record);
  return record;
}

/** The numbers behind a fit. */
export const calibrationOf = (fit: Fit): Calibration => recordOf(fit).calibration;

/** A calibration function with the covariance of its coefficients. Immutable. Made by `Problem` or `Fit.fromJSON`. */
export class Fit {
  /** The degree of the fitted polynomial, counting any constraint. */
  readonly degree: number;
  /** The least and the greatest stimulus for which the calibration holds, in the user's unit. */
  readonly domain: Domain;
  /** The transform of each variable. `series`, `coefficients`, `covariance`, `errorCurves` and `power()` are in those. */
  readonly transforms: Transforms;
  /** The basis of `series`, `coefficients` and `covariance`. Default: Chebyshev. */
  readonly basis: Basis;
  /** The whole function, in `basis`. Under a transform it takes and gives the transformed variables. */
  readonly series: PolynomialSeries;
  /** The coefficients of `series`. For Chebyshev, f = Σ cₖTₖ(t), with c₀ not halved. */
  readonly coefficients: readonly number[];
  /** The minimised sum, before any estimated scale. */
  readonly chiSquare: number;
  /** The degrees of freedom: points less free parameters. */
  readonly dof: number;
  /** √(χ²/dof) if the scale was estimated, else `null`. A cautious fit estimates it from the means of the levels. */
  readonly scale: number | null;
  /** Whether the curve only rises, or only falls, over the domain, so that a response has one stimulus. */
  readonly monotonic: boolean;
  /** Names, units, samples and provenance. Empty until `annotate` adds some. */
  readonly annotations: Annotations;
  readonly #calibration: Calibration;
  readonly #record: CalibrationRecord;
  #cache: Record<string, unknown> | undefined;

  private constructor(record: CalibrationRecord) {
    const { calibration, basis, annotations } = record;
    const { series, parts } = calibration;
    this.degree = series.degree;
    this.domain = parts.stated ? Object.freeze(parts.stated.domain) : series.domain;
    this.transforms = parts.data.transforms ?? NO_TRANSFORMS;
    this.basis = basis;
    this.coefficients = basis === chebyshev ? series.coefficients : deepFreeze(coefficientsIn(basis, series));
    this.series = basis === chebyshev ? series : seriesIn(basis, this.coefficients, series.domain);
    this.chiSquare = parts.chiSquare;
    this.dof = calibration.dof;
    this.scale = calibration.scale;
    this.monotonic = parts.monotonic;
    this.annotations = annotations;
    this.#calibration = calibration;
    this.#record = record;
    ownRecord ??= (fit) => (#record in Object(fit) ? fit.#record : undefined);
    Object.freeze(this);
  }

  #once<T>(key: string, compute: () => T): T {
    this.#cache ??= {};
    this.#cache[key] ??= deepFreeze(rethrowAsPolyCalError(compute));
    return this.#cache[key] as T;
  }

  /** The numbers behind a fit. They are not for use outside polycal. */
  protected static behind(fit: Fit): unknown {
    return calibrationOf(fit);
  }

  /** Opens a saved calibration, as an object or as its JSON text. Throws `INVALID_CALIBRATION` and `LIMIT_EXCEEDED`. */
  static fromJSON(doc: unknown, options: OpenOptions = {}): Fit {
    return rethrowAsPolyCalError(() => {
      const { record, summary } = openCalibration(doc, options);
      const fit = new Fit(record);
      requireSummaryAgrees(summary, fit);
      return fit;
    });
  }

  /**
   * An identifier that is derived from the calibration's numbers. Results of calibrations with one id are
   * correlated, wherever they were opened.
   */
  get id(): string {
    return this.#calibration.id;
  }

  /**
   * The covariance of `coefficients`, with any estimated scale and shared errors. An allowance for the degree is
   * only in `errorCurves`.
   */
  get covariance(): readonly (readonly number[])[] {
    return this.#once('covariance', () =>
      outerProductSum(
        this.#calibration.coefficientErrors.map((column) =>
          coefficientsIn(this.basis, new Series(column, this.series.domain)),
        ),
      ),
    );
  }

  /** The independent errors of the curve, each of one standard deviation: the variance of f(x) is the sum of their squares at x. */
  get errorCurves(): readonly Series[] {
    return this.#once('errorCurves', () => this.#calibration.errorCurves);
  }

  /** Each degree tried, and why it won or lost. */
  get candidates(): readonly Candidate[] {
    return this.#once('candidates', () => this.#record.candidates());
  }

  /** Reasons to doubt this calibration. Read them before relying on it. */
  get warnings(): readonly Warning[] {
    return this.#once('warnings', () => this.#record.warnings(() => this.diagnostics()));
  }

  /** The points that were fitted. */
  get standards(): Standards {
    return this.#once('standards', () => standardsOf(this.#calibration));
  }

  /** The estimates of the true stimuli: those given, unless they were uncertain. */
  get adjustedStimuli(): readonly number[] {
    const { data, shifts } = this.#calibration.parts;
    return this.#once('adjustedStimuli', () =>
      this.standards.x.map((x, i) =>
        shifts?.[i] ? undone(this.transforms.stimulus, data.x[i] - shifts[i]) : x,
      ),
    );
  }

  /** What the fit took to be true. */
  get assumptions(): Assumptions {
    return this.#once('assumptions', () => assumptionsOf(this.#calibration));
  }

  /** What a cautious fit found about the scatter and the degree; `null` for an ordinary fit. */
  get caution(): Caution | null {
    return deepFreeze(this.#calibration.parts.caution) ?? null;
  }

  /** What a fit over several occasions found about its scatter; `null` for any other. */
  get occasions(): Occasions | null {
    return deepFreeze(this.#calibration.parts.occasions) ?? null;
  }

  /** What a calibration with no standards was made from; `null` for one that was fitted. */
  get definition(): Definition | null {
    return deepFreeze(this.#calibration.parts.definition) ?? null;
  }

  /** The responses that `stimulus` accepts: f(domain), and the rest of those observed as far as f stays monotonic. */
  get responseRange(): readonly [number, number] {
    return rangeInUserUnits(this.#calibration, 'response');
  }

  /** The function in powers of x, or of its transform, refined in double-double. See the warning `ILL_CONDITIONED_POWER_FORM`. */
  power(): PowerForm {
    return this.#once('power', () => powerForm(this.#calibration));
  }

  /** Residuals, leverage and tests of the fit. */
  diagnostics(): Diagnostics {
    return this.#once('diagnostics', () => diagnose(this.#calibration));
  }

  /** The response f(x) to an exact stimulus. Throws `OUT_OF_RANGE` and `NOT_FINITE`. */
  certainResponse(x: number, options: EvaluateOptions = {}): number {
    return certainResponseOf(this.#calibration, requireNumber(x, 'stimulus'), options);
  }

  /** The x for which f(x) = y. Throws `OUT_OF_RANGE`, `NON_MONOTONIC` if there are several, `NO_CONVERGENCE` and `NOT_FINITE`. */
  certainStimulus(y: number, options: StimulusOptions = {}): number {
    return rethrowAsPolyCalError(() =>
      certainStimulusOf(this.#calibration, requireNumber(y, 'response'), options),
    );
  }

  /** The response to an uncertain stimulus. Throws as `certainResponse` does, and `INVALID_UNCERTAINTY` for a bare number. */
  response(x: UncertaintyLike, options: EvaluateOptions = {}): Estimate {
    return rethrowAsPolyCalError(() => {
      const reading = readingInward(
        this.#calibration,
        'stimulus',
        requireReading(x, 'stimulus', 'certainResponse'),
      );
      responseValue(this.#calibration, reading.value, options, () => reading);
      return responseAt(this.#calibration, reading);
    });
  }

  /** The stimulus behind an uncertain response. Throws as `certainStimulus` does, and `INVALID_UNCERTAINTY` for a bare number. */
  stimulus(y: UncertaintyLike, options: StimulusOptions = {}): Estimate {
    return rethrowAsPolyCalError(() => {
      const given = requireReading(y, 'response', 'certainStimulus or stimulusFromReadings');
      return stimulusOf(this.#calibration, given, options);
    });
  }

  /**
   * The stimulus behind replicate readings of one sample, with the calibration's own scatter. Throws
   * `INVALID_UNCERTAINTY` if it has none and the options give none, and as `certainStimulus` does.
   */
  stimulusFromReadings(
    readings: ArrayLike<number>,
    options: StimulusOptions & ScatterOptions = {},
  ): Estimate {
    return rethrowAsPolyCalError(() =>
      stimulusFromReplicates(this.#calibration, replicatesOf(readings, this.transforms.response), options),
    );
  }

  /** `response`, returning its error in place of throwing. */
  tryResponse(x: UncertaintyLike, options?: EvaluateOptions): PolyCalResult<Estimate> {
    return attempt(() => this.response(x, options));
  }

  /** `stimulus`, returning its error in place of throwing. */
  tryStimulus(y: UncertaintyLike, options?: StimulusOptions): PolyCalResult<Estimate> {
    return attempt(() => this.stimulus(y, options));
  }

  /** The responses to many stimuli. A bad row is marked; only a bad `u` throws: `LENGTH_MISMATCH` or `INVALID_UNCERTAINTY`. */
  responseBatch(
    xs: ArrayLike<number>,
    u: ArrayLike<number> | number,
    options: EvaluateOptions = {},
  ): BatchResult {
    return rethrowAsPolyCalError(() => convertBatch(this.#calibration, 'response', xs, u, options));
  }

  /**
   * The stimuli behind many responses, converted as in `responseBatch`. `'calibration'` gives each reading the
   * calibration's own scatter.
   */
  stimulusBatch(
    ys: ArrayLike<number>,
    u: ArrayLike<number> | number | 'calibration',
    options: EvaluateOptions = {},
  ): BatchResult {
    return rethrowAsPolyCalError(() => convertBatch(this.#calibration, 'stimulus', ys, u, options));
  }

  /** A curve drawn from the normal distribution that the `errorCurves` describe. `random` is uniform on [0, 1). */
  draw(random: Random): PolynomialSeries {
    return rethrowAsPolyCalError(() => {
      const curve = this.errorCurves.reduce(
        (sum, error) => sum.add(error.scale(normalVariate(random))),
        this.#calibration.series,
      );
      return seriesIn(this.basis, coefficientsIn(this.basis, curve), curve.domain);
    });
  }

  /** A copy of this calibration with these annotations added or replaced. Throws `INVALID_OPTION` and `LIMIT_EXCEEDED`. */
  annotate(annotations: Annotations): Fit {
    const merged = readAnnotations(
      { ...this.annotations, ...annotations },
      this.#calibration.parts.data.x.length,
      invalidAnnotations,
    );
    return new Fit({ ...this.#record, annotations: merged });
  }

  /** The saved form of the calibration, which `Fit.fromJSON` opens. Throws `LIMIT_EXCEEDED` if it could not be opened again. */
  toJSON(): CalibrationJSON {
    return saveCalibration(this.#record, this);
  }
}
