import type { ScatterFormula } from '@polycal/fit';
import { type Fit, Series, scatterFormulaOf, type Transforms } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import { evenlyOver, isTransformed, symbolOf } from '../words/variables.ts';
import { rounded } from '../words/wording.ts';
import { aboutCalibration, aboutDoubts } from './about.ts';
import { endsOf, responseInUserUnit } from './ends.ts';

/** What exported code needs to know of a calibration. t is x mapped from the domain to [−1, 1]. */
export interface Curve {
  readonly transforms: Transforms;
  /** The arguments that are in range, in the user's units. All else is in the fitted variables. */
  readonly domain: readonly [number, number];
  readonly responses: readonly [number, number];
  /** The responses that the calibration is for, which `responses` can only exceed under a transform. */
  readonly responseRange: readonly [number, number];
  readonly low: number;
  readonly high: number;
  /** Chebyshev coefficients in t: of f, of df/dt, and of each independent error of f. All are of one length. */
  readonly value: readonly number[];
  readonly slope: readonly number[];
  readonly errors: readonly (readonly number[])[];
  /** The errors of a new occasion likewise, which add to those of a response that is read. */
  readonly occasion: readonly (readonly number[])[];
  /** The responses that can be converted, and the values of t that give the least and the greatest. */
  readonly yLow: number;
  readonly yHigh: number;
  readonly tLow: number;
  readonly tHigh: number;
  readonly scatter: ScatterFormula;
  /** Lines for the comment at the top. */
  readonly about: readonly string[];
}

function dofInWords(fit: Fit): string {
  if (fit.scale === null) return '';
  const { dof } = fit.responseBatch(evenlyOver(fit, 'stimulus', 100), 0);
  if (!fit.assumptions.cautious && !fit.occasions) return `; the scatter has ${fit.dof} degrees of freedom`;
  return `; the curve has as few as ${rounded(Math.min(...dof), 2)} degrees of freedom, so take coverage factors from polycal`;
}

export function requireMonotonic(fit: Fit): void {
  if (!fit.monotonic) {
    throw new ReportError(
      'NON_MONOTONIC',
      'The curve is not monotonic, so it has no inverse to export. Fit a lower degree, or a narrower range.',
    );
  }
}

export function curveOf(fit: Fit): Curve {
  requireMonotonic(fit);
  const [low, high] = fit.series.domain;
  const value = Series.from(fit.series).coefficients;
  // Rounding in f must not put the response at an end of the domain out of range.
  const slack = 8 * Number.EPSILON * value.reduce((sum, c) => sum + Math.abs(c), 0);
  const [least, greatest] = endsOf(fit);
  const [tLow, tHigh] = [least, greatest].map(({ x }) => (x - low - (high - x)) / (high - low));
  const [yLow, yHigh] = [least.y - slack, greatest.y + slack];
  const responses = [yLow, yHigh]
    .map((y) => responseInUserUnit(fit, y))
    .concat(least.given, greatest.given)
    .filter(Number.isFinite);
  const errors = fit.errorCurves.map(({ coefficients }) => coefficients);
  const scatter = scatterFormulaOf(fit);
  // The allowance for the degree has one term more than the curve.
  const terms = Math.max(value.length, ...errors.map(({ length }) => length));
  const padded = (coefficients: readonly number[]): number[] =>
    Array.from({ length: terms }, (_, k) => coefficients[k] ?? 0);
  return {
    transforms: fit.transforms,
    domain: fit.domain,
    responses: [Math.min(...responses), Math.max(...responses)],
    responseRange: fit.responseRange,
    low,
    high,
    value: padded(value),
    slope: padded(new Series(value).derivative().coefficients),
    errors: errors.map(padded),
    occasion: (scatter.occasion ?? []).map(padded),
    scatter,
    yLow,
    yHigh,
    tLow,
    tHigh,
    about: [
      ...aboutCalibration(fit),
      ...(isTransformed(fit)
        ? [
            `The series gives ${symbolOf(fit, 'response')} from ${symbolOf(fit, 'stimulus')}. Arguments and results are x and y themselves.`,
          ]
        : []),
      `Uncertainties are standard uncertainties${dofInWords(fit)}.`,
      fit.assumptions.knowsScatter
        ? "The uncertainty from readings includes the calibration's own scatter for the mean of n readings."
        : 'The calibration does not tell how a reading scatters, so the uncertainty from readings is that of the curve alone.',
      ...(fit.occasions ? ['The uncertainty of a stimulus includes that of a new occasion.'] : []),
      ...aboutDoubts(fit),
    ],
  };
}

/** A number as a floating-point literal that reads back exactly. */
export const literal = (value: number): string => (/[.e]/.test(String(value)) ? String(value) : `${value}.0`);

export const literals = (values: readonly number[]): string => values.map(literal).join(', ');

/** A number as a literal that may stand after an operator, and so in brackets if it is negative. */
export const operand = (value: number): string => (value < 0 ? `(${literal(value)})` : literal(value));
