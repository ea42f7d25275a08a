import type { Fit } from '@polycal/fit';
import { formatUncertainty } from '@polycal/uncertainty';
import { oneLine, rounded, roundedTo, titleOf, unitOf, withUnit } from '../words/wording.ts';
import { type Conversion, type ConvertOptions, convertSample } from './results.ts';

/** Cells as people read them, to be laid out as text or HTML. */
export interface TextTable {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns that hold words, not numbers. */
  readonly wordy: readonly number[];
}

export const MODEL_ONLY =
  "The reading's own uncertainty is not known and is not included: the uncertainty is that of the calibration alone.";

export function candidatesTable(fit: Fit): TextTable {
  const score = (value: number | null): string =>
    value !== null && Math.abs(value) < 1e6 ? value.toFixed(1) : rounded(value);
  return {
    head: ['Degree', fit.scale === null ? 'χ²' : 'Sum of squares', 'dof', 'AIC', 'AICc', 'BIC', 'Outcome'],
    rows: fit.candidates.map((c) => [
      String(c.degree),
      rounded(c.chiSquare),
      String(c.dof),
      score(c.aic),
      score(c.aicc),
      score(c.bic),
      c.selected ? `chosen: ${oneLine(c.reason)}` : oneLine(c.reason),
    ]),
    wordy: [6],
  };
}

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

/** Converted readings, each under its label. `coverage` (default 0.95) is that with which they were converted. */
export function resultsTable(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  first: string,
  results: readonly (readonly [string, Conversion])[],
  coverage = 0.95,
): TextTable {
  const unit = unitOf(fit, wanted);
  return {
    head: [
      first,
      titleOf(fit, wanted),
      withUnit('Standard uncertainty', unit),
      'Rounded',
      `${rounded(100 * coverage, 6)} % interval`,
      'dof',
      'Status',
    ],
    rows: results.map(([label, { row, estimate }]) => {
      if (!estimate) return [oneLine(label), '–', '–', '–', '–', '–', row.status];
      const u = estimate.uncertainty;
      const interval = `${roundedTo(row.low ?? -Infinity, u)} to ${roundedTo(row.high ?? Infinity, u)}`;
      return [
        oneLine(label),
        roundedTo(estimate.value, u, 4),
        roundedTo(u, u, 4),
        formatUncertainty(estimate),
        interval,
        rounded(estimate.dof > 1e4 ? Infinity : estimate.dof, 3),
        row.status,
      ];
    }),
    wordy: [0, 6],
  };
}

/** The first `most` samples of a calibration, and whether any lacks its reading's uncertainty. */
export function samplesTable(
  fit: Fit,
  most: number,
  options: ConvertOptions = {},
): { table: TextTable; modelOnly: boolean } {
  const results = (fit.annotations.samples ?? [])
    .slice(0, most)
    .map((sample) => [sample.label, convertSample(fit, sample, options)] as const);
  return {
    table: resultsTable(fit, 'stimulus', 'Sample', results, options.coverage),
    modelOnly: results.some(([, { modelOnly }]) => modelOnly),
  };
}

export function excludedTable(fit: Fit, most: number): TextTable {
  return {
    head: ['Row', 'Label', titleOf(fit, 'stimulus'), titleOf(fit, 'response')],
    rows: (fit.annotations.excluded ?? [])
      .slice(0, most)
      .map(({ row, label, x, y }) => [
        String(row ?? '–'),
        oneLine(label ?? ''),
        rounded(x, 15),
        rounded(y, 15),
      ]),
    wordy: [1],
  };
}
