import type { Fit } from '@polycal/fit';
import { evenlyOver } from '../../words/variables.ts';
import { convertibleRange } from '../ends.ts';

/** What code gives for one reading, set against the calibration. All are in the unit of the stimulus. */
export interface Miss {
  /** The most by which the code can be wrong there. */
  readonly error: number;
  /** The part of that which the types themselves may cause. */
  readonly rounding: number;
}

/** The true stimulus of a reading, and the standard uncertainty that the curve gives it. */
export interface Truth {
  readonly value: number;
  readonly uncertainty: number;
}

const PROBES = 200;
/** The error between the readings that were tried may be this many times the worst among them. */
export const MARGIN = 1.02;
/** Pieces aim at this part of the limit, which leaves room for the margin and for rounding the figure up. */
const AIM = 0.95;
/** A curve that is forced through a point has no uncertainty there, so none counts as less than this part of the median. */
const LEAST_PART = 1e-3;

/** The inverse of a calibration, and how closely code must follow it. */
export class Goal {
  /** The least and the greatest reading that have a stimulus. */
  readonly range: readonly [number, number];
  /** The median standard uncertainty of the curve, in the unit of the stimulus. */
  readonly uncertainty: number;
  readonly maxError: number | undefined;
  readonly #fit: Fit;

  constructor(fit: Fit, maxError: number | undefined) {
    this.#fit = fit;
    this.maxError = maxError;
    this.range = convertibleRange(fit);
    const { values } = fit.responseBatch(evenlyOver(fit, 'stimulus', PROBES), 0);
    const all = fit
      .stimulusBatch(values.filter(Number.isFinite), 0)
      .uncertainties.filter(Number.isFinite)
      .sort();
    this.uncertainty = all[all.length >> 1] ?? 0;
  }

  /** The truth at some readings. Rounding may take one just past an end, where the curve may turn; the end then stands for it. */
  at(readings: readonly number[]): Truth[] {
    const { values, uncertainties } = this.#fit.stimulusBatch(readings, 0, { extrapolate: true });
    return readings.map((reading, i) => {
      const end = Math.max(this.range[0], Math.min(this.range[1], reading));
      return Number.isNaN(values[i]) && end !== reading
        ? this.at([end])[0]
        : { value: values[i], uncertainty: uncertainties[i] };
    });
  }

  /** Whether a miss is allowed. Over a wide range a tenth of the median would swamp the low end, so by default the uncertainty there counts too. */
  allows({ error, rounding }: Miss, { uncertainty }: Truth): boolean {
    if (this.maxError !== undefined) return error <= AIM * this.maxError;
    const counted =
      uncertainty < this.uncertainty
        ? Math.max(uncertainty, LEAST_PART * this.uncertainty)
        : this.uncertainty;
    return error <= (AIM * counted) / 10 + rounding;
  }

  /** The worst of some misses, or `undefined` if one of them is not allowed. */
  worstOf(misses: readonly Miss[], truths: readonly Truth[]): number | undefined {
    return misses.every((miss, i) => Number.isFinite(miss.error) && this.allows(miss, truths[i]))
      ? Math.max(...misses.map(({ error }) => error))
      : undefined;
  }
}
