import { type Interval, Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import type { BoundFormula } from './result-formula.ts';
import type { Warning } from './warning.ts';

export interface EstimateParts {
  readonly calibrationId: string;
  readonly quantity: 'stimulus' | 'response';
  readonly value: number;
  readonly reading: UncertaintyLike;
  /** What the calibration and the reading each add to the error of the result. */
  readonly model: Uncertainty;
  readonly measurement: Uncertainty;
  /** For a diluted sample: the factor, and the error of the result, which is then not the sum of those two. */
  readonly dilution?: number;
  readonly error?: Uncertainty;
  /** For the result of a formula: the stimulus that it was worked out from, and how. */
  readonly measured?: Estimate;
  readonly formula?: BoundFormula;
  readonly extrapolated: boolean;
  readonly warnings?: (estimate: Estimate) => Warning[];
  /** The interval of the kind asked for, given the way to value ± k·u. */
  readonly interval: (estimate: Estimate, linear: () => Interval, p: number) => Interval;
}

/** For each result of a formula, that formula with its inputs. */
export const formulas: WeakMap<Estimate, BoundFormula> = /* @__PURE__ */ new WeakMap();

/** The way past the constructor, which is private to users. */
export const createEstimate = (parts: EstimateParts): Estimate => Reflect.construct(Estimate, [parts]);

/** A result of a calibration. It is correlated with its reading, and with every other result of that calibration. */
export class Estimate extends Uncertainty {
  /** Whether this estimate is of a stimulus or of a response. */
  readonly quantity: 'stimulus' | 'response';
  /** The `id` of the calibration that made this estimate. */
  readonly calibrationId: string;
  /** The reading that this estimate was made from. */
  readonly reading: UncertaintyLike;
  /** The standard uncertainty due to the calibration, with any shared errors and allowance for the degree. */
  readonly modelUncertainty: number;
  /** The standard uncertainty due to the reading. */
  readonly measurementUncertainty: number;
  /** Whether the stimulus lies outside the domain. */
  readonly extrapolated: boolean;
  /** What the stimulus on the curve was multiplied by, for a diluted sample. Otherwise 1. */
  readonly dilution: number;
  /** For the result of a formula, the estimate of the stimulus that it was worked out from. It is absent for any other. */
  declare readonly measured?: Estimate;
  readonly #parts: EstimateParts;

  private constructor(parts: EstimateParts) {
    super(parts.value, parts.error ?? parts.model.add(parts.measurement));
    this.quantity = parts.quantity;
    this.calibrationId = parts.calibrationId;
    this.reading = parts.reading;
    this.modelUncertainty = parts.model.uncertainty;
    this.measurementUncertainty = parts.measurement.uncertainty;
    this.extrapolated = parts.extrapolated;
    this.dilution = parts.dilution ?? 1;
    if (parts.measured) this.measured = parts.measured;
    if (parts.formula) formulas.set(this, parts.formula);
    this.#parts = parts;
    Object.freeze(this);
  }

  /** Reasons to doubt this result in particular. Those that concern every result are the fit's `warnings`. */
  override get warnings(): readonly Warning[] {
    return this.#parts.warnings?.(this) ?? [];
  }

  /** The interval that covers probability p (default 0.95), of the kind asked for with the estimate. Under a transform it is not symmetric. Throws `INVALID_OPTION`. */
  override interval(p = 0.95): Interval {
    return this.#parts.interval(this, () => super.interval(p), p);
  }
}
