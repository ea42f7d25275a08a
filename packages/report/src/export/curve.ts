import { type Fit, Series } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import { doubtsOf } from '../words/verdict.ts';
import { rounded, titleOf } from '../words/wording.ts';
import { doubtfulReadings } from './doubtful-readings.ts';
import { type Scatter, scatterOf } from './reading-scatter.ts';

/** What exported code needs to know of a calibration. t is x mapped from the domain to [−1, 1]. */
export interface Curve {
  readonly low: number;
  readonly high: number;
  /** Chebyshev coefficients in t: of f, of df/dt, and of each independent error of f. All are of one length. */
  readonly value: readonly number[];
  readonly slope: readonly number[];
  readonly errors: readonly (readonly number[])[];
  /** The responses that can be converted, and the values of t that give the least and the greatest. */
  readonly yLow: number;
  readonly yHigh: number;
  readonly tLow: number;
  readonly tHigh: number;
  readonly scatter: Scatter;
  /** Lines for the comment at the top. */
  readonly about: readonly string[];
}

/** Users' text for a comment: nothing that could end one, splice a line, form a trigraph or declare an encoding. */
const commentText = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ()[\]%°.,+_^·/-]/gu, '_').slice(0, 80);

function dofInWords(fit: Fit): string {
  if (fit.scale === null) return '';
  if (!fit.caution) return `; the scatter has ${fit.dof} degrees of freedom`;
  const [low, high] = fit.domain;
  const { dof } = fit.responseBatch(
    Array.from({ length: 101 }, (_, i) => Math.min(high, low + ((high - low) * i) / 100)),
    0,
  );
  return `; the curve has as few as ${rounded(Math.min(...dof), 2)} degrees of freedom, so take coverage factors from polycal`;
}

export function curveOf(fit: Fit): Curve {
  if (!fit.monotonic) {
    throw new ReportError(
      'NON_MONOTONIC',
      'The curve is not monotonic, so it has no inverse to export. Fit a lower degree, or a narrower range.',
    );
  }
  const [low, high] = fit.domain;
  const value = Series.from(fit.series).coefficients;
  // Rounding in f must not put the response at an end of the domain out of range.
  const slack = 8 * Number.EPSILON * value.reduce((sum, c) => sum + Math.abs(c), 0);
  const [tLow, tHigh] = fit.responseRange.map((y) => {
    const x = fit.certainStimulus(y);
    return (x - low - (high - x)) / (high - low);
  });
  const errors = fit.errorCurves.map(({ coefficients }) => coefficients);
  // The allowance for the degree has one term more than the curve.
  const terms = Math.max(value.length, ...errors.map(({ length }) => length));
  const padded = (coefficients: readonly number[]): number[] =>
    Array.from({ length: terms }, (_, k) => coefficients[k] ?? 0);
  return {
    low,
    high,
    value: padded(value),
    slope: padded(new Series(value).derivative().coefficients),
    errors: errors.map(padded),
    scatter: scatterOf(fit),
    yLow: fit.responseRange[0] - slack,
    yHigh: fit.responseRange[1] + slack,
    tLow,
    tHigh,
    about: [
      `Calibration ${fit.id}, exported by polycal.`,
      `The stimulus x is ${commentText(titleOf(fit, 'stimulus'))}, from ${low} to ${high}.`,
      `The response y is ${commentText(titleOf(fit, 'response'))}.`,
      `Uncertainties are standard uncertainties${dofInWords(fit)}.`,
      fit.assumptions.knowsScatter
        ? "The uncertainty from readings includes the calibration's own scatter for the mean of n readings."
        : 'The calibration does not tell how a reading scatters, so the uncertainty from readings is that of the curve alone.',
      ...doubtsOf(fit).map(({ code }) => `The fit carried the warning ${commentText(code)}.`),
      ...doubtfulReadings(fit),
    ],
  };
}

/** A number as a floating-point literal that reads back exactly. */
export const literal = (value: number): string => (/[.e]/.test(String(value)) ? String(value) : `${value}.0`);

export const literals = (values: readonly number[]): string => values.map(literal).join(', ');

/** The same in brackets if it is negative, to stand after an operator. */
export const operand = (value: number): string => (value < 0 ? `(${literal(value)})` : literal(value));
