import { judged } from '@polycal/conformity';
import type { Conversion, ConvertOptions, Estimate, Fit, Measured } from '@polycal/fit';
import { convertSamples } from '@polycal/formula';
import { formatUncertainty } from '@polycal/uncertainty';
import type { Verdict } from '../words/verdict.ts';
import { oneLine, type Quantity, rounded, roundedTo, titleOf, unitOf, withUnit } from '../words/wording.ts';
import { type Column, type Columns, conformityColumns, tableOf } from './columns.ts';
import { specificationIn, specificationVerdict } from './specification.ts';
import type { TextTable } from './text-table.ts';

export type Labelled = readonly [label: string, conversion: Conversion];

/** Readings that were converted after the calibration was made. */
export interface FurtherReadings {
  /** The quantity that the readings were converted to. */
  readonly wanted: 'stimulus' | 'response';
  /** The results, each under its label, at the coverage of the report. */
  readonly results: readonly (readonly [label: string, conversion: Conversion])[];
}

const percent = (coverage: number): string => `${rounded(100 * coverage, 6)} %`;

/** A column of numbers that only a result with an estimate has. */
function numbers(
  head: string,
  cell: (estimate: Estimate, conversion: Conversion) => string,
): Column<Labelled> {
  return {
    head,
    cell: ([, conversion]) => (conversion.estimate ? cell(conversion.estimate, conversion) : '–'),
  };
}

const withUncertainty = (estimate: Estimate, { modelOnly }: Conversion): string =>
  `${formatUncertainty(estimate)}${modelOnly ? ' (curve only)' : ''}`;

function intervalColumn(coverage: number): Column<Labelled> {
  return numbers(
    `${percent(coverage)} interval`,
    ({ uncertainty }, { row }) =>
      `${roundedTo(row.low ?? -Infinity, uncertainty)} to ${roundedTo(row.high ?? Infinity, uncertainty)}`,
  );
}

/** What some results are called, and their unit: those of their formula, or else of the quantity that was wanted. */
function namesOf(fit: Fit, wanted: Quantity, results: readonly Labelled[]): { title: string; unit: string } {
  const formula = results[0]?.[1].formula;
  if (!formula) return { title: titleOf(fit, wanted), unit: unitOf(fit, wanted) };
  const unit = oneLine(formula.unit ?? '');
  return { title: withUnit(oneLine(formula.name), unit), unit };
}

/** Under a formula, the stimulus that it was applied to. */
function measuredColumn(fit: Fit, results: readonly Labelled[]): Column<Labelled> | false {
  const shown = (measured: Measured | undefined): string =>
    measured && !Number.isNaN(measured.value) ? formatUncertainty(measured) : '–';
  return (
    Boolean(results[0]?.[1].formula) && {
      head: `x: ${titleOf(fit, 'stimulus')}`,
      cell: ([, { result }]) => shown(result?.measured),
    }
  );
}

function expandedColumns(unit: string): Columns<Labelled> {
  return [
    numbers(withUnit('U', unit), ({ uncertainty }, { coverageFactor = Number.NaN }) =>
      roundedTo(coverageFactor * uncertainty, coverageFactor * uncertainty),
    ),
    numbers('k', (_, { coverageFactor = Number.NaN }) => roundedTo(coverageFactor, 1, 3)),
  ];
}

function dilutionColumn(results: readonly Labelled[]): Column<Labelled> | false {
  const diluted = results.some(([, { estimate }]) => (estimate?.dilution ?? 1) !== 1);
  return diluted && numbers('Dilution', ({ dilution }) => rounded(dilution ?? 1, 6));
}

const DOF = /* @__PURE__ */ numbers('dof', ({ dof }) => rounded(dof > 1e4 ? Infinity : dof, 3));

/** A result's status, with the side and the reading of one out of range, and if asked its warnings. */
export function statusInWords({ row, text, reading = Number.NaN }: Conversion, withWarnings = false): string {
  const beyond = row.status === 'out-of-range' || row.status === 'extrapolated';
  const facts = beyond
    ? [row.side, !Number.isNaN(reading) && `reading ${rounded(reading, 7)}`].filter(Boolean)
    : text
      ? [oneLine(text)]
      : [];
  const warnings = withWarnings
    ? (row.warnings ?? []).map((code) => code.toLowerCase().replaceAll('_', ' '))
    : [];
  return [facts.length > 0 ? `${row.status} (${facts.join('; ')})` : row.status, ...warnings].join('; ');
}

const labelColumn = (head: string): Column<Labelled> => ({
  head,
  cell: ([label]) => oneLine(label),
  wordy: true,
});

function noteOn(results: readonly Labelled[], coverage: number): string {
  return [
    'The figure after ± is one standard uncertainty, u.',
    `U = k·u is the expanded uncertainty, for a coverage probability of ${percent(coverage)}.`,
    dilutionColumn(results) && 'Results include their dilution.',
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * Converted readings, each under its label, with a column of warnings if there are any. `coverage` (default 0.95)
 * is that with which they were converted. Show its `note`, which says what ± stands for.
 */
export function resultsTable(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  first: string,
  results: readonly (readonly [string, Conversion])[],
  coverage = 0.95,
): TextTable {
  const { title, unit } = namesOf(fit, wanted, results);
  const warned = results.some(([, { row }]) => row.warnings?.length);
  const columns: Columns<Labelled> = [
    labelColumn(first),
    measuredColumn(fit, results),
    numbers(title, ({ value, uncertainty }) => roundedTo(value, uncertainty, 4)),
    numbers(withUnit('Standard uncertainty', unit), ({ uncertainty }) =>
      roundedTo(uncertainty, uncertainty, 4),
    ),
    numbers('Value ± standard uncertainty', withUncertainty),
    intervalColumn(coverage),
    ...expandedColumns(unit),
    dilutionColumn(results),
    DOF,
    ...conformityColumns(results, ([, { row }]) => row.conformity),
    { head: 'Status', cell: ([, each]) => statusInWords(each), wordy: true },
    warned && { head: 'Warnings', cell: ([, { row }]) => row.warnings?.join(' ') ?? '', wordy: true },
  ];
  return { ...tableOf(columns, results), note: noteOn(results, coverage) };
}

/** Converted readings as a certificate gives them: with their readings, rounded once, and narrow enough for a page. */
export function reportedTable(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  first: string,
  results: readonly (readonly [string, Conversion])[],
  coverage = 0.95,
): TextTable {
  const { title, unit } = namesOf(fit, wanted, results);
  const columns: Columns<Labelled> = [
    labelColumn(first),
    { head: 'Reading', cell: ([, { reading }]) => rounded(reading, 7) },
    dilutionColumn(results),
    measuredColumn(fit, results),
    numbers(`${title} ± u`, withUncertainty),
    ...expandedColumns(unit),
    intervalColumn(coverage),
    DOF,
    ...conformityColumns(results, ([, { row }]) => row.conformity),
    { head: 'Status', cell: ([, each]) => statusInWords(each, true), wordy: true },
  ];
  return { ...tableOf(columns, results), note: noteOn(results, coverage) };
}

/** Converted readings with each figure once, narrow enough for a terminal. There is a status only if some result needs one. Show its `note`. */
export function briefTable(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  first: string,
  results: readonly (readonly [string, Conversion])[],
  coverage = 0.95,
): TextTable {
  const { title, unit } = namesOf(fit, wanted, results);
  const needsStatus = results.some(([, { row }]) => row.status !== 'ok' || row.warnings?.length);
  const columns: Columns<Labelled> = [
    labelColumn(first),
    numbers(`${title} ± u`, withUncertainty),
    intervalColumn(coverage),
    ...expandedColumns(unit),
    ...conformityColumns(results, ([, { row }]) => row.conformity),
    needsStatus && { head: 'Status', cell: ([, each]) => statusInWords(each, true), wordy: true },
  ];
  const diluted = dilutionColumn(results) ? ' Results include their dilution.' : '';
  return {
    ...tableOf(columns, results),
    note: `u is the standard uncertainty, and U = k·u the expanded one.${diluted}`,
  };
}

/** The verdict on a calibration's samples, if it has limits for them. */
export function samplesVerdict(fit: Fit, options: ConvertOptions): Verdict | undefined {
  const spec = specificationIn(fit, options.coverage);
  return spec && specificationVerdict(spec, convertedSamples(fit, Infinity, options));
}

/** Options that are not given are those that the calibration was reported with. */
export const optionsFor = ({ annotations }: Fit, options: ConvertOptions): ConvertOptions => ({
  ...options,
  coverage: options.coverage ?? annotations.coverage,
  extrapolate: options.extrapolate ?? annotations.extrapolate,
});

/** The first `most` samples of a calibration, converted. */
export function convertedSamples(fit: Fit, most: number, options: ConvertOptions): Labelled[] {
  const spec = specificationIn(fit, options.coverage);
  return convertSamples(fit, options, most).map(([label, conversion]) => [
    label,
    spec ? judged(conversion, spec) : conversion,
  ]);
}
