// The lines typed under Readings. Each gives one result, so that results can be pasted back beside their samples.
import { convertReading, type Fit } from '@polycal/fit';
import type { FurtherReadings } from '@polycal/report';
import { csvDialectOf, type DecimalMark, readReadingList } from '@polycal/table';
import { ownEntry, type Typed, type Work } from '../work/work.ts';
import type { Labelled, Outcome } from './outcome.ts';

/** `decimal` is the mark of the standards, which settles a number such as 1,234 if the other readings do not. */
function convertTyped(fit: Fit, { wanted, text }: Typed, decimal: DecimalMark | undefined): Labelled[] {
  const { coverage, extrapolate } = fit.annotations;
  const quantity = wanted === 'stimulus' ? 'response' : 'stimulus';
  return readReadingList(text, { quantity, decimal }).map(({ label, reading, problem }) => {
    const conversion = convertReading(fit, wanted, reading, { coverage, extrapolate });
    return [label, reading === '' ? { ...conversion, problem, remedies: [] } : conversion];
  });
}

const NOTHING_TYPED: Typed = { wanted: 'stimulus', text: '' };

export const typedFor = ({ readings }: Work, group: string): Typed =>
  ownEntry(readings, group) ?? NOTHING_TYPED;

export function readingsOf(fit: Fit, typed: Typed, { table }: Pick<Outcome, 'table'>): FurtherReadings {
  return { wanted: typed.wanted, results: convertTyped(fit, typed, table && csvDialectOf(table).decimal) };
}
