import type { ConformityVerdict } from '@polycal/conformity';
import type { CertificateResults } from '@polycal/dcc';
import type { Conversion } from '@polycal/fit';
import { convertReading, type Fit, predictReading } from '@polycal/fit';
import { equationOf, powersAreUsable } from '../tables/coefficients.ts';
import type { CorrectionOptions } from '../tables/corrections.ts';
import { corrections, correctionsTable, statedAt } from '../tables/corrections.ts';
import type { InstrumentConformity } from '../tables/instrument.ts';
import { instrumentConformity } from '../tables/instrument.ts';
import { optionsFor } from '../tables/results.ts';
import { isWithinReach, roundRows } from '../tables/round-rows.ts';
import { ReportError } from '../words/error.ts';
import { judgingOf } from '../words/judging.ts';
import { sharesUnit } from '../words/same-unit.ts';
import { remindersOf } from '../words/verdict.ts';
import type { Quantity } from '../words/wording.ts';
import { nameOf, titleOf, unitOf } from '../words/wording.ts';

/** Options of `exportCertificate`. Without an indication of the stimulus, `from`, `to` and `step` are of the stimulus. */
export interface CertificateOptions extends CorrectionOptions {
  /** The unit of the stimulus, in D-SI or as people write it. Default: the calibration's own. */
  readonly xUnit?: string;
  /** The unit of the response, likewise. */
  readonly yUnit?: string;
}

type Table = Omit<CertificateResults, 'curve'>;
type Units = Record<Quantity, string>;

function requireValues(conversions: readonly Conversion[]): void {
  const problem = conversions.find((each) => each.problem)?.problem;
  if (problem)
    throw new ReportError('INVALID_OPTION', `Every row of a certificate needs a value. ${problem}`);
}

const extrapolatedIn = (conversions: readonly Conversion[]): string => {
  const readings = conversions
    .filter(({ row }) => row.status === 'extrapolated')
    .map(({ reading }) => reading);
  return readings.length > 0 ? ` Extrapolated: ${readings.join(', ')}.` : '';
};

function ofCorrections(
  fit: Fit,
  options: CertificateOptions,
  units: Units,
  instrument: InstrumentConformity | undefined,
): Table {
  const rows = instrument?.rows ?? corrections(fit, options);
  const conversions = rows.map(({ conversion }) => conversion);
  requireValues(conversions);
  const column = (key: 'value' | 'indication' | 'expanded' | 'k'): number[] =>
    rows.map((row) => row[key] ?? Number.NaN);
  return {
    reference: { name: nameOf(fit, 'stimulus'), unit: units.stimulus, values: column('value') },
    measured: { name: nameOf(fit, 'response'), unit: units.response, values: column('indication') },
    isIndication: true,
    uncertainty: {
      expanded: column('expanded'),
      k: column('k'),
      coverage: optionsFor(fit, options).coverage ?? 0.95,
    },
    description: `The rows are from the fitted curve. The correction is minus the error. ${correctionsTable(fit, rows, options).note}${extrapolatedIn(conversions)}`,
    conformity: instrument && {
      limits: column('value').map((value) => judgingOf(fit, options)?.tolerance.at(value) ?? 0),
      verdicts: rows.map((row) => row.conformity?.verdict ?? 'fail'),
      verdict: instrument.verdict,
      statement: `${instrument.statement.headline} ${instrument.statement.detail}`,
    },
  };
}

/** A response has the uncertainty of one reading too, where that is known, as a row of corrections has. */
function ofResponses(fit: Fit, options: CertificateOptions, units: Units): Table {
  const { coverage = 0.95, extrapolate } = optionsFor(fit, options);
  const curveAt = (x: number): Conversion =>
    convertReading(fit, 'response', [x], { extrapolate: extrapolate || isWithinReach(x, fit.domain) });
  const stimuli = roundRows(fit.domain, options, (x) => curveAt(x).estimate !== undefined);
  const conversions = stimuli.map(curveAt);
  requireValues(conversions);
  const stated = conversions.map(({ row }) => statedAt(fit, options, row.value ?? 0));
  const isWhole = stated[0] !== undefined || fit.assumptions.knowsScatter;
  const responses = stimuli.map((x, i) =>
    predictReading(fit, x, { extrapolate: true, uncertainty: isWhole ? stated[i] : 0 }),
  );
  const k = responses.map((response) => response.interval(coverage).coverageFactor);
  return {
    reference: { name: nameOf(fit, 'stimulus'), unit: units.stimulus, values: stimuli },
    measured: {
      name: nameOf(fit, 'response'),
      unit: units.response,
      values: responses.map(({ value }) => value),
    },
    isIndication: false,
    uncertainty: { expanded: responses.map(({ uncertainty }, i) => k[i] * uncertainty), k, coverage },
    description: `The rows are from the fitted curve. Their uncertainty ${isWhole ? 'includes' : 'leaves out'} that of one reading.${extrapolatedIn(conversions)}`,
  };
}

function curveOfCertificate(fit: Fit, units: Units): CertificateResults['curve'] {
  const [x, y] = (['stimulus', 'response'] as const).map((quantity) =>
    fit.transforms[quantity] ? '\\one' : units[quantity],
  );
  const description =
    `${equationOf(fit)}, where x is ${titleOf(fit, 'stimulus')} and y is ${titleOf(fit, 'response')}. This is the polycal calibration ${fit.id}. ${remindersOf(fit).join(' ')}`.trim();
  if (fit.definition?.inverse)
    return { description, coefficients: fit.definition.coefficients, units: [x, y] };
  if (fit.definition || powersAreUsable(fit))
    return { description, coefficients: fit.power().coefficients, units: [y, x] };
  return { description, coefficients: fit.coefficients, units: [y, '\\one'] };
}

function unitsFor(
  fit: Fit,
  { xUnit, yUnit }: CertificateOptions,
  toDsi: (unit: string) => string,
  isIndication: boolean,
): Units {
  const own = { stimulus: xUnit ?? unitOf(fit, 'stimulus'), response: yUnit ?? unitOf(fit, 'response') };
  const spelt = (quantity: Quantity, flag: string): string => {
    // An indication is in the unit of its stimulus, so one unit serves both.
    const unit = isIndication ? (xUnit ?? yUnit ?? (own.stimulus || own.response)) : own[quantity];
    try {
      return toDsi(unit);
    } catch (error) {
      const problem = unit
        ? (error as Error).message
        : `The ${quantity} has no unit, and a certificate needs one.`;
      throw new ReportError('INVALID_OPTION', problem, [
        { method: {}, asks: [flag], reason: 'Give its D-SI spelling, such as \\kilo\\pascal or \\one.' },
      ]);
    }
  };
  return { stimulus: spelt('stimulus', 'x-unit'), response: spelt('response', 'y-unit') };
}

/**
 * An unsigned digital calibration certificate of schema 3.2.1: the administrative data of a `template`, with the table of
 * corrections, or else of responses, and the coefficients. Show the `notes`. `verdict` is the instrument's, if there is
 * a tolerance. Rejects as `corrections` does, and with a `DccError` for a template that cannot be used.
 */
export async function exportCertificate(
  fit: Fit,
  template: Uint8Array | string,
  options: CertificateOptions = {},
): Promise<{ xml: string; notes: string[]; verdict: ConformityVerdict | undefined }> {
  // Only a certificate loads the XML library.
  const { toDsi, writeCertificate } = await import('@polycal/dcc');
  const instrument = instrumentConformity(fit, options);
  const isIndication = instrument !== undefined || sharesUnit(fit);
  const units = unitsFor(fit, options, toDsi, isIndication);
  const table = isIndication
    ? ofCorrections(fit, options, units, instrument)
    : ofResponses(fit, options, units);
  const { xml, notes } = writeCertificate(template, { ...table, curve: curveOfCertificate(fit, units) });
  const stated = instrument ? [`${instrument.statement.headline} ${instrument.statement.detail}`] : [];
  return { xml, notes: [...notes, ...stated], verdict: instrument?.verdict };
}
