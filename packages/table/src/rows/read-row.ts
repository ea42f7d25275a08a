import { hasNoValue, looksNumeric } from '../cell/number.ts';
import { TableError } from '../contract/error.ts';
import type { Row, Table } from '../contract/table.ts';
import type { Roles } from '../roles/roles.ts';
import type { UncertaintySource } from '../roles/uncertainty-source.ts';
import { numberAt, placeOf, requireShape } from '../table/cells.ts';
import type { SampleRow, StandardPoint } from './selection.ts';

function statedFor(
  source: UncertaintySource | undefined,
  row: Row,
  value: number,
  excluded: boolean,
): number | undefined {
  const u = source?.at(row, value);
  if (u !== undefined || !source?.column || excluded) return u;
  throw new TableError(
    'NOT_A_NUMBER',
    `${placeOf(row, source.column)}: the standard has no uncertainty. Fill it in, or exclude the row.`,
    row.line,
  );
}

function sampleUncertainty(u: UncertaintySource | undefined, rows: readonly ReadRow[]): number | undefined {
  const each = rows.flatMap(({ source, readings }) =>
    readings.flatMap((reading) => u?.at(source, reading) ?? []),
  );
  return each.every((one) => one === each[0]) ? each[0] : Math.hypot(...each) / Math.sqrt(each.length);
}

function sharedEffects(
  { sharedUx = [], sharedUy = [] }: Roles,
  row: Row,
  x: number,
  y: number,
  excluded: boolean,
): number[] | undefined {
  if (sharedUx.length + sharedUy.length === 0) return undefined;
  const effect =
    (value: number) =>
    (source: UncertaintySource): number =>
      statedFor(source, row, value, excluded) ?? 0;
  return [...sharedUx.map(effect(x)), ...sharedUy.map(effect(y))];
}

/** A row's numbers. */
export interface ReadRow {
  readonly source: Row;
  /** Counted from 1, below the header. */
  readonly row: number;
  readonly label: string;
  /** Undefined for a sample. */
  readonly x: number | undefined;
  readonly readings: number[];
}

export const labelOf = ({ label }: Roles, { cells }: Row): string =>
  label ? String(cells[label.index] ?? '') : '';

export function readRow(table: Table, roles: Roles, source: Row, row: number): ReadRow {
  const repeatsHeader = roles.x.header !== '' && source.cells[roles.x.index] === roles.x.header;
  if (repeatsHeader) {
    const message = `Line ${source.line} repeats the header, so the file holds several tables. Choose one with --table, which polycal inspect lists; or remove that line to fit them together.`;
    throw new TableError('NOT_A_NUMBER', message, source.line);
  }
  if (source.cells.some(looksNumeric)) requireShape(table, source);
  return {
    source,
    row,
    label: labelOf(roles, source),
    x: hasNoValue(source.cells[roles.x.index]) ? undefined : numberAt(source, roles.x),
    readings: roles.y
      .filter(({ index }) => !hasNoValue(source.cells[index]))
      .map((column) => numberAt(source, column)),
  };
}

/** One point for each reading of a standard. */
export function pointsOf(
  roles: Roles,
  { source, row, label, readings }: ReadRow,
  x: number,
  excluded: boolean,
): StandardPoint[] {
  return readings.map((y) => ({
    x,
    y,
    ux: statedFor(roles.ux, source, x, excluded),
    uy: statedFor(roles.uy, source, y, excluded),
    row,
    source,
    label,
    excluded,
    shared: sharedEffects(roles, source, x, y, excluded),
  }));
}

/** On a plate, wells with one label are the replicates of one sample. Elsewhere each row is a sample. */
export function samplesOf({ plate }: Table, roles: Roles, rows: readonly ReadRow[]): SampleRow[] {
  const groups = new Map<string | number, ReadRow[]>();
  for (const row of rows) {
    const key = plate ? row.label : row.row;
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return Array.from(groups.values(), (group) => ({
    label: group[0].label || `row ${group[0].row}`,
    readings: group.flatMap(({ readings }) => readings),
    uncertainty: sampleUncertainty(roles.u, group),
  }));
}
