import type { Fit } from '@polycal/fit';
import { oneLine, rounded, roundedTo } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

export const powersAreUsable = (fit: Fit): boolean =>
  !fit.warnings.some(({ code }) => code === 'ILL_CONDITIONED_POWER_FORM');

/** Every digit that matters: 0.6599999999999997 is 0.66 to within its own rounding. */
function inFull(value: number): string {
  const short = Number(value.toPrecision(14));
  const chosen = Math.abs(short - value) <= 3 * Number.EPSILON * Math.abs(value) ? short : value;
  return chosen !== 0 && Math.abs(chosen) < 1e-4 ? chosen.toExponential() : String(chosen);
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const powerTerm = (k: number): string =>
  k === 0 ? '1' : k === 1 ? 'x' : `x${String(k).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;

/** Every digit is given, since rounded coefficients do not reproduce the curve. */
export function coefficientsTable(fit: Fit, form: 'power' | 'series', withCorrelations: boolean): TextTable {
  const { coefficients, covariance } = form === 'power' ? fit.power() : fit;
  const uncertainties =
    form === 'power' ? fit.power().uncertainties : covariance.map((row, k) => Math.sqrt(row[k]));
  const terms = coefficients.map((_, k) =>
    form === 'power' ? powerTerm(k) : `${fit.basis.name === 'chebyshev' ? 'T' : 'φ'}${k}`,
  );
  const correlation = (i: number, j: number): string => {
    const value = covariance[i][j] / uncertainties[i] / uncertainties[j];
    return j > i ? '' : Number.isFinite(value) ? roundedTo(value, 1, 4) : '–';
  };
  const correlated = withCorrelations ? terms : [];
  return {
    head: ['Term', 'Coefficient', 'Standard uncertainty', ...correlated],
    rows: terms.map((term, i) => [
      term,
      inFull(coefficients[i]),
      rounded(uncertainties[i], 3),
      ...correlated.map((_, j) => correlation(i, j)),
    ]),
    wordy: [0],
  };
}

/** The equation, to every digit: in powers of x where they can reproduce the curve, else in its own basis. */
export function equationOf(fit: Fit): string {
  const sum = (values: readonly number[], term: (k: number) => string): string =>
    values
      .map((value, k) =>
        k === 0
          ? `${inFull(value)}${term(0)}`
          : ` ${value < 0 ? '-' : '+'} ${inFull(Math.abs(value))}${term(k)}`,
      )
      .join('');
  if (powersAreUsable(fit))
    return `y = ${sum(fit.power().coefficients, (k) => (k === 0 ? '' : ` ${powerTerm(k)}`))}`;
  return `y = ${sum(fit.coefficients, (k) => (fit.basis.name === 'chebyshev' ? ` T${k}(t)` : ` φ${k}(x)`))}, ${basisInWords(fit)}`;
}

export function basisInWords({ basis, domain: [low, high] }: Fit): string {
  if (basis.name !== 'chebyshev') return `where φk is the ${oneLine(basis.name)} basis on ${low} to ${high}`;
  return `where Tk is the Chebyshev polynomial of degree k and t = 2(x ${low < 0 ? '+' : '-'} ${Math.abs(low)})/${inFull(high - low)} - 1`;
}
