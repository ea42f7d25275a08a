import type { Table } from '../contract/table.ts';
import type { RowQuantity } from '../roles/quantities.ts';
import { quantityAt } from '../roles/quantities.ts';
import type { Roles } from '../roles/roles.ts';
import { dilutionAt } from '../roles/run-columns.ts';
import type { UncertaintySource } from '../roles/uncertainty-source.ts';
import type { ReadRow } from './read-row.ts';
import type { ControlRow, SampleRow } from './selection.ts';

/** The uncertainties of a sample's readings. `@polycal/fit` pools them; the root mean square is for programs that take only one. */
function uncertaintiesOf(
  u: UncertaintySource | undefined,
  rows: readonly ReadRow[],
): Pick<SampleRow, 'uncertainty' | 'uncertainties'> {
  const each = rows.flatMap(({ source, readings }) =>
    readings.map((reading) => u?.at(source, reading) ?? null),
  );
  if (each.every((one) => one === each[0])) return { uncertainty: each[0] ?? undefined };
  const stated = each.filter((one) => one !== null);
  return {
    uncertainty: stated.reduce((sum, one) => Math.hypot(sum, one)) / Math.sqrt(stated.length),
    uncertainties: each,
  };
}

/** The readings of a sample's rows. One that lacks its internal standard fails them all, since leaving it out could bias their mean. */
function readingsOf({ u, y }: Roles, rows: readonly ReadRow[]): Omit<SampleRow, 'label' | 'dilution'> {
  if (rows.some(({ lacksRatio }) => lacksRatio)) return { readings: [], uncertainty: undefined };
  const readings = rows.flatMap((row) => row.readings);
  if (readings.length > 0) return { readings, ...uncertaintiesOf(u, rows) };
  const cells = rows.flatMap(({ source }) => y.map(({ index }) => String(source.cells[index] ?? '')));
  return { readings, uncertainty: undefined, text: [...new Set(cells)].filter(Boolean).join(', ') };
}

function dilutionOf(roles: Roles, { source }: ReadRow): { dilution?: number } {
  const dilution = dilutionAt(source, roles.dilution);
  return dilution === 1 ? {} : { dilution };
}

/**
 * Rows that agree in the column of groups are the replicates of one sample, as are wells with one label. Readings at
 * different dilutions, or with different values for a formula, cannot be averaged, and stay apart.
 */
export function samplesOf({ plate }: Table, roles: Roles, rows: readonly ReadRow[]): SampleRow[] {
  const nameOf = ({ source, label }: ReadRow): string =>
    roles.group ? String(source.cells[roles.group.index] ?? '') : plate ? label : '';
  const quantitiesOf = ({ source }: ReadRow): RowQuantity[] | undefined =>
    roles.quantities?.map((each) => quantityAt(source, each));
  const groups = new Map<string | number, ReadRow[]>();
  for (const row of rows) {
    const key =
      nameOf(row) === ''
        ? row.row
        : JSON.stringify([dilutionAt(row.source, roles.dilution), nameOf(row), quantitiesOf(row)]);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return Array.from(groups.values(), (group) => ({
    label: nameOf(group[0]) || group[0].label || `row ${group[0].row}`,
    ...readingsOf(roles, group),
    ...dilutionOf(roles, group[0]),
    ...(roles.quantities && { quantities: quantitiesOf(group[0]) }),
  }));
}

/** One for each reading of a row, or one with no response if it has none. */
export function controlsOf(roles: Roles, read: ReadRow): ControlRow[] {
  const { row, label, x, readings } = read;
  return (readings.length > 0 ? readings : [undefined]).map((y) => ({
    row,
    label,
    x,
    y,
    ...dilutionOf(roles, read),
  }));
}
