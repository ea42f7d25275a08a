import type { Fit } from '@polycal/fit';
import { fittedNameOf, isTransformed, symbolOf } from '../words/variables.ts';
import { oneLine, rounded, roundedTo } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

export const powersAreUsable = (fit: Fit): boolean =>
  !fit.warnings.some(({ code }) => code === 'ILL_CONDITIONED_POWER_FORM');

/** Every digit that matters: 0.6599999999999997 is 0.66 to within its own rounding. */
export function inFull(value: number): string {
  const short = Number(value.toPrecision(14));
  const chosen = Math.abs(short - value) <= 3 * Number.EPSILON * Math.abs(value) ? short : value;
  return chosen !== 0 && Math.abs(chosen) < 1e-4 ? chosen.toExponential() : String(chosen);
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function powerTerm(base: string, k: number): string {
  if (k < 2) return k === 0 ? '1' : base;
  const exponent = String(k).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return /^(?:[\p{L}\p{N}_]+|\w*\(.*\))$/u.test(base) ? `${base}${exponent}` : `(${base})${exponent}`;
}

const isFitted = ({ assumptions }: Fit, power: number): boolean =>
  assumptions.powers?.includes(power) ?? true;

/** Every digit is given, since rounded coefficients do not reproduce the curve. */
export function coefficientsTable(fit: Fit, form: 'power' | 'series', withCorrelations: boolean): TextTable {
  const { coefficients, covariance } = form === 'power' ? fit.power() : fit;
  const uncertainties =
    form === 'power' ? fit.power().uncertainties : covariance.map((row, k) => Math.sqrt(row[k]));
  const terms = coefficients.map((_, k) =>
    form === 'power'
      ? powerTerm(symbolOf(fit, 'stimulus'), k)
      : `${fit.basis.name === 'chebyshev' ? 'T' : 'φ'}${k}`,
  );
  const correlation = (i: number, j: number): string => {
    const value = covariance[i][j] / uncertainties[i] / uncertainties[j];
    return j > i ? '' : Number.isFinite(value) ? roundedTo(value, 1, 4) : '–';
  };
  const shown = terms.flatMap((_, k) => (form === 'series' || isFitted(fit, k) ? [k] : []));
  const correlated = withCorrelations ? shown : [];
  return {
    head: ['Term', 'Coefficient', 'Standard uncertainty', ...correlated.map((j) => terms[j])],
    rows: shown.map((i) => [
      terms[i],
      inFull(coefficients[i]),
      rounded(uncertainties[i], 3),
      ...correlated.map((j) => correlation(i, j)),
    ]),
    wordy: [0],
  };
}

/**
 * The equation, to every digit: in powers of x where they can reproduce the curve, else in its own basis. Under a
 * transform it is in the quantities' own names. That of a defined calibration is as it was given.
 */
export function equationOf(fit: Fit): string {
  return equationWith(fit, inFull);
}

/** The equation, with the size of each coefficient as `show` writes it for its place among them. A term that it leaves empty is left out. */
export function equationWith(fit: Fit, show: (size: number, k: number) => string): string {
  const named = isTransformed(fit);
  const [x, y] = named ? [fittedNameOf(fit, 'stimulus'), fittedNameOf(fit, 'response')] : ['x', 'y'];
  const minus = named ? '−' : '-';
  const sum = (terms: readonly (readonly [number, string])[], has = (_: number): boolean => true): string =>
    terms
      .map(([value, term], k) => ({
        isNegative: value < 0,
        size: has(k) ? show(Math.abs(value), k) : '',
        term,
      }))
      .filter(({ size }) => size !== '')
      .map(
        ({ isNegative, size, term }, k) =>
          `${k > 0 ? ` ${isNegative ? minus : '+'} ` : isNegative ? minus : ''}${size}${term}`,
      )
      .join('');
  if (fit.definition?.inverse)
    return `${x} = ${sum(fit.definition.coefficients.map((value, k) => [value, k === 0 ? '' : ` ${powerTerm(y, k)}`]))}`;
  if (fit.definition || powersAreUsable(fit)) {
    // 2 times 1/x is written 2/x.
    const term = (k: number): string =>
      fit.transforms.stimulus && x.startsWith('1/') ? `/${powerTerm(x.slice(2), k)}` : ` ${powerTerm(x, k)}`;
    const terms = fit.power().coefficients.map((value, k) => [value, k === 0 ? '' : term(k)] as const);
    return `${y} = ${sum(terms, (k) => isFitted(fit, k))}`;
  }
  const term = (k: number): string => (fit.basis.name === 'chebyshev' ? ` T${k}(t)` : ` φ${k}(${x})`);
  return `${y} = ${sum(fit.coefficients.map((value, k) => [value, term(k)]))}, ${basisInWords(fit, x)}`;
}

/** What the terms of the series are, in a fitted stimulus that is written as `x`. */
export function basisInWords({ basis, series }: Fit, x: string): string {
  const [low, high] = series.domain;
  if (basis.name !== 'chebyshev') return `where φk is the ${oneLine(basis.name)} basis on ${low} to ${high}`;
  return `where Tk is the Chebyshev polynomial of degree k and t = 2(${x} ${low < 0 ? '+' : '-'} ${Math.abs(low)})/${inFull(high - low)} - 1`;
}
