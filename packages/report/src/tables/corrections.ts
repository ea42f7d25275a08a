import type { Conformity } from '@polycal/conformity';
import { conformity } from '@polycal/conformity';
import type { Annotations } from '@polycal/fit';
import { AbsUncertainty, type Conversion, type ConvertOptions, convertReading, type Fit } from '@polycal/fit';
import { ReportError } from '../words/error.ts';
import type { ToleranceOptions } from '../words/judging.ts';
import { judgingOf } from '../words/judging.ts';
import { doubtAboutCorrections, whyNoIndication } from '../words/same-unit.ts';
import { rounded, roundedTo, signed, unitOf, withUnit } from '../words/wording.ts';
import { type Column, conformityColumns, tableOf } from './columns.ts';
import { optionsFor, statusInWords } from './results.ts';
import { isWithinReach, roundRows } from './round-rows.ts';
import type { TextTable } from './text-table.ts';

/** Options of `corrections`. The coverage, and whether to extrapolate, default to what the calibration's annotations say. */
export interface CorrectionOptions
  extends Pick<ConvertOptions, 'coverage' | 'extrapolate'>,
    ToleranceOptions {
  /** The first indication. Default: the first multiple of the step in the calibrated range, or within 1 % of that range. */
  readonly from?: number;
  /** No indication lies beyond this. Default: the end of that range, with the same 1 %. */
  readonly to?: number;
  /** The step between indications, above 0. Default: a round one that gives 8 to 20 rows. */
  readonly step?: number;
  /** The standard uncertainty of an indication. Default: the one that was stated for the calibration's samples, or else its own scatter, where that is known. */
  readonly u?: number;
}

/** What is to be added to one indication. A number that it lacks is `null`. */
export interface Correction {
  /** What the instrument shows: a response. */
  readonly indication: number;
  /** The stimulus that it stands for. */
  readonly value: number | null;
  /** The value less the indication. */
  readonly correction: number | null;
  /** The expanded uncertainty U of the value. */
  readonly expanded: number | null;
  /** The coverage factor of the expanded uncertainty. */
  readonly k: number | null;
  /** The conversion of the indication, with its status and warnings. */
  readonly conversion: Conversion;
  /** Whether the error, which is minus the correction, is within the tolerance. It is `null` for a row with no value, and absent with no tolerance. */
  readonly conformity?: Conformity | null;
}

const invalid = (message: string): ReportError => new ReportError('INVALID_OPTION', message);

/** The uncertainty of an indication: the one that is asked for, or else the one that the calibration was made with. */
const statedFor = ({ annotations }: Fit, { u }: CorrectionOptions): Annotations['readingUncertainty'] =>
  u === undefined ? annotations.readingUncertainty : { size: u, relative: false };

/** The standard uncertainty that was stated for an indication, if any was. */
export function statedAt(fit: Fit, options: CorrectionOptions, indication: number): number | undefined {
  const { size, relative } = statedFor(fit, options) ?? {};
  return size !== undefined && relative ? size * Math.abs(indication) : size;
}

/** The correction of one indication. */
export function correctionAt(fit: Fit, options: CorrectionOptions, indication: number): Correction {
  const { coverage, extrapolate } = optionsFor(fit, options);
  const judging = judgingOf(fit, options);
  const u = statedAt(fit, options, indication);
  const reading = u === undefined ? [indication] : new AbsUncertainty(indication, u);
  const conversion = convertReading(fit, 'stimulus', reading, {
    coverage,
    extrapolate: extrapolate || isWithinReach(indication, fit.responseRange),
  });
  const { estimate, coverageFactor: k } = conversion;
  if (!estimate || k === undefined)
    return {
      indication,
      value: null,
      correction: null,
      expanded: null,
      k: null,
      conversion,
      ...(judging && { conformity: null }),
    };
  const { value, uncertainty } = estimate;
  const limit = judging?.tolerance.at(value) ?? 0;
  const judged = judging && {
    conformity: conformity(estimate, {
      lower: indication - limit,
      upper: indication + limit,
      rule: judging.rule,
      coverage,
    }),
  };
  return {
    indication,
    value,
    correction: value - indication,
    expanded: k * uncertainty,
    k,
    conversion,
    ...judged,
  };
}

/**
 * The table that a certificate carries, for an instrument that indicates its stimulus. Each indication is converted as
 * `convertReading` does, and one within 1 % of the range is extrapolated unasked. Throws `INVALID_OPTION`, also if the units differ, and `LIMIT_EXCEEDED` past 10,000 rows.
 */
export function corrections(fit: Fit, options: CorrectionOptions = {}): Correction[] {
  const unlike = whyNoIndication(fit);
  if (unlike)
    throw invalid(
      `A correction is a value less its indication, but ${unlike}. Convert the readings instead.`,
    );
  const { u } = options;
  if (u !== undefined && !(u >= 0 && u < Infinity))
    throw invalid(`The uncertainty of an indication is ${u}. Give 0 or more.`);
  const hasValue = (indication: number): boolean => correctionAt(fit, options, indication).value !== null;
  return roundRows(fit.responseRange, options, hasValue).map((indication) =>
    correctionAt(fit, options, indication),
  );
}

function includedInWords(rows: readonly Correction[], stated: Annotations['readingUncertainty']): string {
  if (stated)
    return `It includes a standard uncertainty of ${stated.relative ? `${rounded(100 * stated.size, 12)} %` : stated.size} for the indication.`;
  return rows.some(({ conversion }) => conversion.modelOnly)
    ? "It is that of the curve only: an indication's own uncertainty is not included."
    : 'It includes the scatter of one indication.';
}

/** Corrections, rounded by their expanded uncertainties. `options` are those that made them. Show its `note`. */
export function correctionsTable(
  fit: Fit,
  rows: readonly Correction[],
  options: CorrectionOptions = {},
): TextTable {
  const doubt = doubtAboutCorrections(fit);
  // One quantity may lend its unit to the other only if the curve shows that they share it.
  const unit = doubt ? '' : unitOf(fit, 'stimulus') || unitOf(fit, 'response');
  const column = (
    head: string,
    key: 'value' | 'correction' | 'expanded',
    show = (text: string): string => text,
  ): Column<Correction> => ({
    head: withUnit(head, unit),
    cell: (row) => (row[key] === null ? '–' : show(roundedTo(row[key], row.expanded ?? 0))),
  });
  const { coverage = 0.95 } = optionsFor(fit, options);
  return {
    ...tableOf<Correction>(
      [
        { head: withUnit('Indication', unit), cell: ({ indication }) => rounded(indication, 14) },
        column('Value', 'value'),
        column('Correction', 'correction', signed),
        column('U', 'expanded'),
        { head: 'k', cell: ({ k }) => (k === null ? '–' : roundedTo(k, 1, 3)) },
        ...conformityColumns(rows, (row) => row.conformity),
        rows.some(({ conversion: { row } }) => row.side || row.value === null || row.warnings?.length) && {
          head: 'Status',
          cell: ({ conversion }) => statusInWords({ ...conversion, reading: undefined }, true),
          wordy: true,
        },
      ],
      rows,
    ),
    note: `Add the correction to the indication. U is the expanded uncertainty of the value, for a coverage probability of ${rounded(100 * coverage, 6)} %. ${includedInWords(rows, statedFor(fit, options))}${doubt ? ` ${doubt}` : ''}`,
  };
}
