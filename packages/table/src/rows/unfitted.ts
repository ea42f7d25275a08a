import type { Table } from '../contract/table.ts';
import type { Roles } from '../roles/roles.ts';
import { dilutionAt } from '../roles/run-columns.ts';
import type { UncertaintySource } from '../roles/uncertainty-source.ts';
import type { ReadRow } from './read-row.ts';
import type { ControlRow, SampleRow } from './selection.ts';

function sampleUncertainty(u: UncertaintySource | undefined, rows: readonly ReadRow[]): number | undefined {
  const each = rows.flatMap(({ source, readings }) =>
    readings.flatMap((reading) => u?.at(source, reading) ?? []),
  );
  return each.every((one) => one === each[0]) ? each[0] : Math.hypot(...each) / Math.sqrt(each.length);
}

function dilutionOf(roles: Roles, { source }: ReadRow): { dilution?: number } {
  const dilution = dilutionAt(source, roles.dilution);
  return dilution === 1 ? {} : { dilution };
}

/**
 * Rows that agree in the column of groups are the replicates of one sample, as are wells with one label. Readings at
 * different dilutions cannot be averaged, and stay apart.
 */
export function samplesOf({ plate }: Table, roles: Roles, rows: readonly ReadRow[]): SampleRow[] {
  const nameOf = ({ source, label }: ReadRow): string =>
    roles.group ? String(source.cells[roles.group.index] ?? '') : plate ? label : '';
  const groups = new Map<string | number, ReadRow[]>();
  for (const row of rows) {
    const key = nameOf(row) === '' ? row.row : `${dilutionAt(row.source, roles.dilution)} ${nameOf(row)}`;
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return Array.from(groups.values(), (group) => ({
    label: nameOf(group[0]) || group[0].label || `row ${group[0].row}`,
    readings: group.flatMap(({ readings }) => readings),
    uncertainty: sampleUncertainty(roles.u, group),
    ...dilutionOf(roles, group[0]),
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
