import { listed, quoted } from '../contract/error.ts';
import type { Column, Table } from '../contract/table.ts';
import { type Roles, sourcesOf } from '../roles/roles.ts';
import { describeColumn } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import type { ReadRow } from './read-row.ts';
import type { StandardPoint } from './selection.ts';

/** One figure for every stimulus is, more often than not, that of a reference or a stock solution. */
export function sharedNote({ ux, sharedUx = [] }: Roles): string[] {
  if (!ux || ux.column || sharedUx.length > 0) return [];
  return [
    'Each stimulus was given an error of its own, and these average out. If it is one error that they share, as from one reference or stock solution, pass it as --shared-ux.',
  ];
}

export function unusedColumns(table: Table, roles: Roles, reserved: readonly Column[]): Column[] {
  const { x, y, label, type, internalStandard, dilution, group } = roles;
  const used = [
    x,
    ...y,
    label,
    type,
    internalStandard,
    dilution,
    group,
    ...sourcesOf(roles).map(({ column }) => column),
    ...reserved,
  ];
  return table.columns.filter((column) => !used.includes(column));
}

export function unusedNote(columns: readonly Column[]): string[] {
  const unused = columns.filter(({ numeric }) => numeric);
  return unused.length > 0
    ? [
        `Not used, though numeric: ${listed(unused.map(describeColumn))}. An uncertainty is named with --ux or --uy, a replicate with --y.`,
      ]
    : [];
}

/** Rows that repeat an uncertain stimulus may be one standard read twice, whose error would not average out. */
export function repeatWarning(points: readonly StandardPoint[]): string[] {
  const rows = new Map<number, number>();
  for (const { x, ux, row } of points) {
    if (ux && (rows.get(x) ?? row) !== row) {
      return [
        `Rows ${rows.get(x)} and ${row} have the same uncertain stimulus, and were taken as separately made standards. If they are readings of one, put them in replicate columns, or the uncertainty is understated.`,
      ];
    }
    if (ux) rows.set(x, row);
  }
  return [];
}

/**
 * A warning if the rows with no stimulus seem to be replicates of the standard above them: they follow several
 * standards, and read more like that one than any other.
 */
export function unfilledWarning(
  { x }: Roles,
  points: readonly StandardPoint[],
  samples: readonly ReadRow[],
): string[] {
  const standards = points.slice(0, SAMPLED_ROWS);
  const blank = samples.slice(0, SAMPLED_ROWS).filter(({ source }) => (source.cells[x.index] ?? '') === '');
  const followed = blank.flatMap(({ row, readings: [y] }) => {
    const above = standards.findLast((point) => point.row < row);
    const nearer = (point: StandardPoint): boolean =>
      point.x !== above?.x && Math.abs(point.y - y) < Math.abs((above?.y ?? y) - y);
    return above && !standards.some(nearer) ? [above.row] : [];
  });
  const levels = new Set(standards.map((point) => point.x)).size;
  if (new Set(followed).size < Math.max(2, levels / 2)) return [];
  return [
    `Rows with no stimulus follow the standards and read like them, but were taken as samples. If they are replicates, pass --fill-down ${quoted(x.name || x.index + 1)}.`,
  ];
}
