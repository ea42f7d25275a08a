// The lines typed under Readings. Each gives one result, so that results can be pasted back beside their samples.
import { type Conversion, type ConvertOptions, convertReading, convertSample, type Fit } from '@polycal/fit';
import { Formula } from '@polycal/formula';
import type { FurtherReadings } from '@polycal/report';
import { csvDialectOf, type DecimalMark, readReadingList } from '@polycal/table';
import { ownEntry, subjectOf, type Typed, type Work } from '../work/work.ts';
import type { Labelled, Outcome } from './outcome.ts';
import { withVerdicts } from './reopened.ts';

/** The decimal mark of the standards, or that which is chosen for a saved calibration. */
export const decimalIn = ({ table, work }: Pick<Outcome, 'table' | 'work'>): DecimalMark | undefined =>
  table ? csvDialectOf(table).decimal : work.flags.decimal === 'comma' ? ',' : undefined;

const formulaIn = ({ annotations: { formula } }: Fit): Formula | undefined =>
  formula && new Formula(formula.text, formula.given);

/** The columns that the formula takes from a sample's row. A typed reading has none, so it gets neither that formula nor its limits. */
export const columnsOfFormula = (fit: Fit): readonly string[] => formulaIn(fit)?.columns ?? [];

/** A bare response is converted as a sample is, with any uncertainty that was stated for every reading. */
function stimulusOf(fit: Fit, reading: string, options: ConvertOptions): Conversion {
  const { size, relative } = fit.annotations.readingUncertainty ?? {};
  const value = Number(reading || Number.NaN);
  if (size === undefined || !Number.isFinite(value)) return convertReading(fit, 'stimulus', reading, options);
  const unscaledUncertainty = relative ? size * Math.abs(value) : size;
  return convertSample(fit, { label: '', readings: [value], unscaledUncertainty }, options);
}

/** `decimal` settles a number such as 1,234 if the other readings do not. */
function convertTyped(
  fit: Fit,
  { wanted, text }: Typed,
  decimal: DecimalMark | undefined,
): readonly Labelled[] {
  const { coverage, extrapolate } = fit.annotations;
  const formula = wanted === 'stimulus' ? formulaIn(fit) : undefined;
  const isAsSamples = wanted === 'stimulus' && !formula?.columns.length;
  const options = { coverage, extrapolate, formula: isAsSamples ? formula?.bind() : undefined };
  const quantity = wanted === 'stimulus' ? 'response' : 'stimulus';
  const results = readReadingList(text, { quantity, decimal }).map(
    ({ label, reading, problem }): Labelled => {
      const conversion =
        wanted === 'stimulus'
          ? stimulusOf(fit, reading, options)
          : convertReading(fit, wanted, reading, options);
      return [label, reading === '' ? { ...conversion, problem, remedies: [] } : conversion];
    },
  );
  return isAsSamples ? withVerdicts(results, fit.annotations) : results;
}

const NOTHING_TYPED: Typed = { wanted: 'stimulus', text: '' };

export const typedFor = (work: Work, group: string): Typed =>
  ownEntry(work.readings, subjectOf(work, group)) ?? NOTHING_TYPED;

export function readingsOf(
  fit: Fit,
  typed: Typed,
  outcome: Pick<Outcome, 'table' | 'work'>,
): FurtherReadings {
  return { wanted: typed.wanted, results: convertTyped(fit, typed, decimalIn(outcome)) };
}
