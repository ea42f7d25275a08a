import { PolyCalError } from '../outcome/error.ts';
import type { ResultFormula } from '../outcome/result-formula.ts';
import type { DraftResult, Measured } from './result.ts';
import { emptyResult } from './result.ts';

/** A formula, with its further quantities for many readings. */
export interface FormulaColumns {
  /** The function to report. */
  readonly formula: ResultFormula;
  /** For each of its `names`, one value for all the readings or one for each. NaN is a value that is missing. */
  readonly values: readonly (number | ArrayLike<number>)[];
  /** The standard uncertainties of those values, likewise. Their errors are independent, and have infinite degrees of freedom. */
  readonly uncertainties: readonly (number | ArrayLike<number>)[];
}

export function requireStimulusWanted(wanted: 'stimulus' | 'response'): void {
  if (wanted === 'response')
    throw new PolyCalError(
      'INVALID_OPTION',
      'A formula is a function of a stimulus, and cannot apply to a response.',
    );
}

/** An interval is uneven if its halves differ by more than this part of its width. */
const EVEN = 1e-6;

const isUneven = ({ value, low, high }: Measured): boolean =>
  !(
    Math.abs(high - value - (value - low)) <
    EVEN * (high - low) + 8 * Number.EPSILON * Math.abs(value) + Number.MIN_VALUE
  );

/** Works a formula out for one result after another. It makes nothing but `measured`, since a file may have millions. */
export class FormulaStep {
  /** The stimulus, and then the further quantities. The caller sets all but the first before each result. */
  readonly values: Float64Array;
  readonly uncertainties: Float64Array;
  /** The slope for each of the values, at the latest result. */
  readonly gradient: Float64Array;
  readonly #formula: ResultFormula;

  constructor(formula: ResultFormula) {
    [this.values, this.uncertainties, this.gradient] = [0, 1, 2].map(
      () => new Float64Array(formula.names.length + 1),
    );
    this.#formula = formula;
  }

  /** Takes the further quantities of one reading. */
  load({ values, uncertainties }: FormulaColumns, row: number): void {
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      const uncertainty = uncertainties[k];
      this.values[k + 1] = typeof value === 'number' ? value : value[row];
      this.uncertainties[k + 1] = typeof uncertainty === 'number' ? uncertainty : uncertainty[row];
    }
  }

  /** How far the result moves when the stimulus moves to one end of its interval. */
  #moveTo(end: number, result: number): number {
    const x = this.values[0];
    this.values[0] = end;
    const move = this.#formula.evaluate(this.values) - result;
    this.values[0] = x;
    return Number.isNaN(move) ? this.gradient[0] * (end - x) : move;
  }

  /**
   * Sets the interval of a result to its value ± k·u. Where that of the stimulus is uneven, as under a transform, its ends
   * are carried through the formula. `ofOthers` is the uncertainty due to the further quantities.
   */
  setInterval(
    result: DraftResult,
    measured: Measured,
    ofOthers: number,
    factorAt: (dof: number) => number,
  ): void {
    const k = factorAt(result.dof);
    if (!isUneven(measured)) {
      result.low = result.value - k * result.uncertainty;
      result.high = result.value + k * result.uncertainty;
      return;
    }
    const first = this.#moveTo(measured.low, result.value);
    const second = this.#moveTo(measured.high, result.value);
    const shrinking = k / factorAt(measured.dof);
    result.low = result.value - Math.hypot(shrinking * Math.min(first, second, 0), k * ofOthers);
    result.high = result.value + Math.hypot(shrinking * Math.max(first, second, 0), k * ofOthers);
  }

  /** Puts the formula's result in the place of a stimulus. One that has no finite value or uncertainty becomes `not-a-number`. */
  apply(result: DraftResult, factorAt: (dof: number) => number): void {
    const { values, uncertainties, gradient } = this;
    const { value: x, uncertainty, dof, low, high } = result;
    const measured = { value: x, uncertainty, dof, low, high };
    result.measured = measured;
    if (Number.isNaN(x)) return;
    values[0] = x;
    const value = this.#formula.evaluate(values, gradient);
    const ofStimulus = uncertainty && Math.abs(gradient[0]) * uncertainty;
    let ofOthers = 0;
    for (let k = 1; k < values.length; k++)
      if (uncertainties[k] !== 0) ofOthers += (gradient[k] * uncertainties[k]) ** 2;
    const variance = ofStimulus * ofStimulus + ofOthers;
    if (!Number.isFinite(value + variance)) {
      Object.assign(result, emptyResult('not-a-number'), { side: result.side, warnings: result.warnings });
      return;
    }
    result.value = value;
    result.uncertainty = Math.sqrt(variance);
    result.modelUncertainty *= Math.abs(gradient[0]);
    if (ofOthers > 0) result.dof = dof * (variance / (ofStimulus * ofStimulus)) ** 2;
    this.setInterval(result, measured, Math.sqrt(ofOthers), factorAt);
  }
}
