// What must be said of a run's types, internal standard and dilutions.

import { isMissing } from '../cell/number.ts';
import { listed, quoted } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Column, Row } from '../contract/table.ts';
import { internalStandardAt, strayPercentage } from '../roles/internal-standard.ts';
import type { ChosenRoles, Roles } from '../roles/roles.ts';
import { isUndiluted } from '../roles/run-columns.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import type { StandardPoint } from './selection.ts';
import type { Sorted } from './sort-rows.ts';

const linesOf = (rows: readonly Row[]): string => listed([...new Set(rows.map(({ line }) => line))]);

export function medianInternalStandard(column: Column, used: readonly StandardPoint[]): number {
  const values = used.map(({ source }) => internalStandardAt(source, column)).sort((a, b) => a - b);
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

export function internalStandardWarnings(
  column: Column,
  typical: number,
  { points, checks, samples, blanks, skipped }: Sorted,
): TableRemark[] {
  const measured = [...points.filter(({ excluded }) => !excluded), ...checks, ...samples];
  const rows = new Map([...measured, ...blanks].map(({ source, label }) => [source, label]));
  const lacking = skipped.noRatio.filter((row) => rows.has(row));
  for (const row of lacking) rows.delete(row);
  const stray = [...rows]
    .sort(([a], [b]) => a.line - b.line)
    .flatMap(([row, label]) => {
      const percentage = strayPercentage(row, column, typical);
      return percentage === undefined
        ? []
        : [`line ${row.line} (${label && `${quoted(label)}, `}${percentage} %)`];
    });
  return [
    stray.length > 0 &&
      `The internal standard is far from the standards' median of ${Number(typical.toPrecision(4))} on ${listed(stray, 20)}. Check its addition and the injection.`,
    lacking.length > 0 && `There is no internal standard on line ${linesOf(lacking)}, and so no ratio.`,
  ].flatMap((message) => (message ? warning(message) : []));
}

/** A warning for rows that say they are standards or checks, but have no stimulus. */
export function unstatedWarning({ roles, types }: ChosenRoles, { samples }: Sorted): TableRemark[] {
  const rows = samples.map(({ source }) => source).filter((row) => (types.of(row) ?? 'sample') !== 'sample');
  if (rows.length === 0) return [];
  return [
    warning(
      `Line ${linesOf(rows)}: a standard or check with nothing in ${describeColumn(roles.x)} was taken as a sample. Fill it in.`,
      remedy({ 'fill-down': [referenceTo(roles.x)] }, 'Or it may repeat the one above.'),
    ),
  ];
}

export function dilutedStandardsWarning({ dilution }: Roles, used: readonly StandardPoint[]): TableRemark[] {
  const rows = dilution
    ? used
        .map(({ source }) => source)
        .filter((row) => !isUndiluted(row, dilution) && !isMissing(row.cells[dilution.index]))
    : [];
  if (rows.length === 0) return [];
  return [
    warning(
      `Line ${linesOf(rows)}: a standard has a dilution, which was not applied. Its stimulus must be that of the solution as it was measured.`,
    ),
  ];
}
