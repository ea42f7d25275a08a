import { listed } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, messagesOf, note, remedy, warning } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import { columnsOfQuantities } from '../roles/quantities.ts';
import { type Roles, sourcesOf } from '../roles/roles.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import type { ReadRow } from './read-row.ts';
import type { StandardPoint, StandardSelection } from './selection.ts';

/** One figure for every stimulus is, more often than not, that of a reference or a stock solution. */
export function sharedNote({ ux, sharedUx = [] }: Roles, given: string | undefined): TableRemark[] {
  if (!ux || given === undefined || ux.column || sharedUx.length > 0) return [];
  return [
    note(
      'Each stimulus was given an error of its own, and these average out.',
      remedy(
        { ux: 'none', 'shared-ux': [given] },
        'It may be one error that they share, as from one reference or stock solution.',
      ),
    ),
  ];
}

export function unusedColumns(table: Table, roles: Roles, reserved: readonly Column[]): Column[] {
  const { x, y, label, type, internalStandard, dilution, group, occasion } = roles;
  const used = [
    x,
    ...y,
    label,
    type,
    internalStandard,
    dilution,
    group,
    occasion,
    ...sourcesOf(roles).map(({ column }) => column),
    ...columnsOfQuantities(roles.quantities),
    ...reserved,
  ];
  return table.columns.filter((column) => !used.includes(column));
}

export function unusedNote(columns: readonly Column[]): TableRemark[] {
  const unused = columns.filter(({ numeric }) => numeric);
  return unused.length > 0
    ? [
        note(
          `Not used, though numeric: ${listed(unused.map(describeColumn))}.`,
          asking(['ux', 'uy', 'y'], 'Name any uncertainties or replicates among them.'),
        ),
      ]
    : [];
}

/** Rows that repeat an uncertain stimulus may be one standard read twice, whose error would not average out. */
export function repeatWarning(points: readonly StandardPoint[]): TableRemark[] {
  const rows = new Map<number, number>();
  for (const { x, ux, row } of points) {
    if (ux && (rows.get(x) ?? row) !== row) {
      return [
        warning(
          `Rows ${rows.get(x)} and ${row} have the same uncertain stimulus, and were taken as separately made standards. If they are readings of one, put them in replicate columns, or the uncertainty is understated.`,
        ),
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
): TableRemark[] {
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
    warning(
      'Rows with no stimulus follow the standards and read like them, but were taken as samples.',
      remedy({ 'fill-down': [referenceTo(x)] }, 'They may be replicates of the standard above.'),
    ),
  ];
}

/** A warning for a standard that is the sum of the rows above it, and so may be their total. */
export function totalWarning(point: StandardPoint | undefined): TableRemark[] {
  if (!point) return [];
  return [
    warning(
      `Line ${point.source.line} is the sum of the rows above it, and was fitted as a standard.`,
      remedy({ exclude: [String(point.row)] }, 'If it is a total, it must be left out.'),
    ),
  ];
}

/** The forms in which a selection carries its remarks: whole, with the notes first, and as the messages of each kind. */
export function saying(
  all: readonly TableRemark[],
): Required<Pick<StandardSelection, 'remarks' | 'notes' | 'warnings'>> {
  const remarks = all.toSorted((a, b) => Number(a.kind === 'warning') - Number(b.kind === 'warning'));
  return { remarks, notes: messagesOf(remarks, 'note'), warnings: messagesOf(remarks, 'warning') };
}
