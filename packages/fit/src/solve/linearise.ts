import type { Series } from '@polycal/series';
import { allocate } from '../problem/allocate.ts';
import type { Data } from '../problem/data.ts';
import { residualsAndSlopes } from './residuals-and-slopes.ts';
import { effectiveWhitening, responseWhitening, type Whitening } from './whitening.ts';

/** A fitted curve, and how far it moved the stimuli. */
export interface FittedCurve {
  readonly series: Series;
  readonly shifts: Float64Array | undefined;
}

/** The weighted linear problem that a fit ended on. */
export interface Linearised {
  /** y − f(ξ) − f′(ξ)(x − ξ), where ξ are the adjusted stimuli. */
  readonly residuals: Float64Array;
  /** f′(ξ). */
  readonly slopes: Float64Array;
  readonly whitening: Whitening;
  /** The values at ξ of a series with these coefficients. */
  valuesOf(coefficients: readonly number[]): Float64Array;
}

export function linearise(data: Data, curve: FittedCurve): Linearised {
  const { x } = data;
  const { coefficients, domain } = curve.series;
  const vector = (): Float64Array => allocate(x.length);
  const zeros = vector();
  const shifts = curve.shifts ?? zeros;
  const residuals = vector();
  const slopes = vector();
  residualsAndSlopes(coefficients, domain, data, shifts, residuals, slopes);
  for (let i = 0; i < x.length; i++) residuals[i] -= slopes[i] * shifts[i];
  return {
    residuals,
    slopes,
    whitening: data.stimulusErrors ? effectiveWhitening(data, slopes, vector()) : responseWhitening(data),
    valuesOf(terms) {
      const values = vector();
      // The residuals of a response of 0 from the negative of a series are its values.
      residualsAndSlopes(
        terms.map((term) => -term),
        domain,
        { x, y: zeros },
        shifts,
        values,
        vector(),
      );
      return values;
    },
  };
}

/** The whitening that a fit ended on. With exact stimuli it takes no pass over the data. */
export const finalWhitening = (data: Data, curve: FittedCurve): Whitening =>
  data.stimulusErrors ? linearise(data, curve).whitening : responseWhitening(data);
