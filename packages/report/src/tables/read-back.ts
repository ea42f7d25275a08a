import type { Fit, ReadBackRow } from '@polycal/fit';
import {
  oneLine,
  rounded,
  roundedTo,
  signed,
  stimulusDigits,
  titleOf,
  unitOf,
  withUnit,
} from '../words/wording.ts';
import { type Columns, tableOf } from './columns.ts';
import type { TextTable } from './text-table.ts';

/** Which reading a row is, and what was stated of it. */
export function statedColumns(fit: Fit, rows: readonly ReadBackRow[]): Columns<ReadBackRow> {
  // A ratio has as many digits as a double, and few of them were measured.
  const digits = fit.annotations.internalStandard ? 6 : 12;
  return [
    { head: 'Row', cell: ({ row }) => String(row ?? '–') },
    rows.some(({ label }) => label) && {
      head: 'Label',
      cell: ({ label }) => oneLine(label ?? ''),
      wordy: true,
    },
    { head: titleOf(fit, 'stimulus'), cell: ({ x }) => rounded(x, stimulusDigits(fit)) },
    { head: titleOf(fit, 'response'), cell: ({ y }) => rounded(y, digits) },
  ];
}

/** What the curve makes of each row, to the digits that the curve's own uncertainty allows. */
export function readBackColumns(fit: Fit, rows: readonly ReadBackRow[]): Columns<ReadBackRow> {
  const responses = rows.map(({ y }) => y ?? Number.NaN);
  const { uncertainties } = fit.stimulusBatch(responses, 0, { extrapolate: true });
  const finest = 1e-12 * Math.max(...fit.domain.map(Math.abs));
  // A deviation must be seen to follow from its read-back, however uncertain that is.
  const steps = rows.map(({ x }, i) =>
    Math.max(finest, Math.min(uncertainties[i], Math.abs(x || Infinity) / 10)),
  );
  const shown = (value: number | null, i: number): string =>
    value === null ? '–' : roundedTo(value, steps[i]);
  const stated = rows.some(({ x }) => x !== null);
  return [
    { head: withUnit('Read back', unitOf(fit, 'stimulus')), cell: ({ readBack }, i) => shown(readBack, i) },
    stated && {
      head: 'Difference',
      cell: ({ x, readBack }, i) => signed(shown(x === null || readBack === null ? null : readBack - x, i)),
    },
    rows.some(({ deviation }) => deviation !== null) && {
      head: 'Deviation (%)',
      cell: ({ deviation }) => (deviation === null ? '–' : signed(roundedTo(deviation, 1, 3))),
    },
  ];
}

/** Standards, checks or blanks, each beside what the curve makes of it. The rows are some of those that `readBack` gives. */
export function readBackTable(fit: Fit, rows: readonly ReadBackRow[]): TextTable {
  return tableOf([...statedColumns(fit, rows), ...readBackColumns(fit, rows)], rows);
}

/** `rows` are the first of the excluded standards. */
export function excludedTable(fit: Fit, rows: readonly ReadBackRow[]): TextTable {
  const reasons = (fit.annotations.excluded ?? []).map(({ reason }) => oneLine(reason ?? ''));
  return tableOf(
    [
      ...statedColumns(fit, rows),
      ...readBackColumns(fit, rows),
      { head: 'Reason', cell: (_, i) => reasons[i] || 'none given', wordy: true },
    ],
    rows,
  );
}
