import type { ChangePoint } from '@polycal/compare';
import type { Compared } from '../words/compared.ts';
import { nameAt, newestOf } from '../words/compared.ts';
import { oneLine, rounded, roundedTo, signed, titleOf, unitOf, withUnit } from '../words/wording.ts';
import type { Columns } from './columns.ts';
import { conformityColumns, tableOf } from './columns.ts';
import type { TextTable } from './text-table.ts';

/** The change at each point of a comparison, with any verdict and trend. Show its `note`. */
export function changesTable(compared: Compared): TextTable {
  const { points, trend } = compared.comparison;
  const fit = newestOf(compared);
  const unit = unitOf(fit, 'stimulus');
  const percent = rounded(100 * (compared.options.coverage ?? 0.95), 6);
  const shown = (value: number, uncertainty: number): string => signed(roundedTo(value, uncertainty));
  const columns: Columns<ChangePoint> = [
    { head: titleOf(fit, 'stimulus'), cell: ({ stimulus }) => rounded(stimulus, 12) },
    { head: withUnit('Change', unit), cell: ({ change, uncertainty }) => shown(change, uncertainty) },
    { head: 'u', cell: ({ uncertainty }) => roundedTo(uncertainty, uncertainty) },
    {
      head: `${percent} % band`,
      cell: ({ low, high, uncertainty }) => `${shown(low, uncertainty)} to ${shown(high, uncertainty)}`,
    },
    ...conformityColumns(points, (point) => point.conformity),
    trend !== undefined && {
      head: 'Per year ± u',
      cell: (_, k) =>
        `${shown(trend[k].perYear, trend[k].uncertainty)} ± ${roundedTo(trend[k].uncertainty, trend[k].uncertainty)}`,
    },
  ];
  return {
    ...tableOf(columns, points),
    note: 'The change is the error of a result from the old calibration today. The band holds at all stimuli at once.',
  };
}

/** The calibrations that were compared, in the order of any history. */
export function comparedTable(compared: Compared): TextTable {
  const { calibrations, comparison } = compared;
  const indices = comparison.history?.calibrations.map(({ index }) => index) ?? comparison.compared;
  const factsOf = (index: number): string =>
    oneLine(
      (calibrations[index].annotations.facts ?? []).map(({ key, value }) => `${key}: ${value}`).join('; '),
    );
  return tableOf<number>(
    [
      { head: 'Calibration', cell: (index) => nameAt(compared, index), wordy: true },
      { head: 'Id', cell: (index) => calibrations[index].id, wordy: true },
      { head: 'Degree', cell: (index) => String(calibrations[index].degree) },
      { head: 'Facts', cell: factsOf, wordy: true },
    ],
    indices,
  );
}
