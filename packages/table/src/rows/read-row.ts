import { hasNoValue, looksNumeric } from '../cell/number.ts';
import type { RowType } from '../cell/row-type.ts';
import { remediable, TableError } from '../contract/error.ts';
import { asking, remedy } from '../contract/remark.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { internalStandardAt, lacksInternalStandard } from '../roles/internal-standard.ts';
import { amountRemedies } from '../roles/other-shapes.ts';
import type { ChosenRoles, Roles } from '../roles/roles.ts';
import type { UncertaintySource } from '../roles/uncertainty-source.ts';
import { numberAt, placeOf, referenceTo, requireShape } from '../table/cells.ts';
import type { StandardPoint } from './selection.ts';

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
  /** The number of the row, counted from 1 below the header. */
  readonly row: number;
  readonly label: string;
  /** What the row is taken for. A standard or a check that has no stimulus is taken for a sample. */
  readonly kind: RowType;
  /** The stated stimulus. A sample has none. */
  readonly x: number | undefined;
  /** The responses, divided by any internal standard. */
  readonly readings: number[];
  /** Whether the row has responses, but no internal standard to divide them by. */
  readonly lacksRatio: boolean;
}

export const labelOf = ({ label }: Roles, { cells }: Row): string =>
  label ? String(cells[label.index] ?? '') : '';

function kindOf(type: RowType | undefined, hasStimulus: boolean, fitBlanks: boolean): RowType {
  if (type === 'blank') return hasStimulus && fitBlanks ? 'standard' : 'blank';
  return hasStimulus ? (type ?? 'standard') : 'sample';
}

/** In a column of text, a cell that is no number means that the amounts are written in some other way. */
function stimulusAt(table: Table, row: Row, column: Column): number {
  try {
    return numberAt(row, column);
  } catch (error) {
    if (column.numeric || !(error instanceof TableError) || error.code !== 'NOT_A_NUMBER') throw error;
    throw remediable(error, ...amountRemedies(table));
  }
}

export function readRow(
  table: Table,
  { roles, types }: ChosenRoles,
  source: Row,
  row: number,
  fitBlanks: boolean,
): ReadRow {
  const repeatsHeader = roles.x.header !== '' && source.cells[roles.x.index] === roles.x.header;
  if (repeatsHeader) {
    const message = `Line ${source.line} repeats the header, so the file holds several tables. Remove that line to fit them together.`;
    throw remediable(
      new TableError('NOT_A_NUMBER', message, source.line),
      asking(['table'], 'Or choose one.'),
    );
  }
  if (source.cells.some(looksNumeric)) requireShape(table, source);
  types.requireKnown(source);
  const type = types.of(source);
  // What an instrument has written for a sample, be it a number or "No Root", is not read.
  const x =
    type === 'sample' || hasNoValue(source.cells[roles.x.index])
      ? undefined
      : stimulusAt(table, source, roles.x);
  const responses = roles.y
    .filter(({ index }) => !hasNoValue(source.cells[index]))
    .map((column) => numberAt(source, column));
  const { internalStandard } = roles;
  const lacksRatio =
    responses.length > 0 && internalStandard !== undefined && lacksInternalStandard(source, internalStandard);
  return {
    source,
    row,
    label: labelOf(roles, source),
    // A blank with no internal standard is a double blank, which cannot be fitted.
    kind: kindOf(type, x !== undefined, fitBlanks && !lacksRatio),
    x,
    readings: lacksRatio
      ? []
      : responses.map((response) => response / internalStandardAt(source, internalStandard)),
    lacksRatio,
  };
}

/** One point for each reading of a standard. */
export function pointsOf(
  roles: Roles,
  { source, row, label, readings }: ReadRow,
  x: number,
  excluded: boolean,
  reason: string | undefined,
): StandardPoint[] {
  const filled = roles.y.filter(({ index }) => !hasNoValue(source.cells[index]));
  if (roles.occasion && !excluded && readings.length > 0 && (source.cells[roles.occasion.index] ?? '') === '')
    throw remediable(
      new TableError(
        'NOT_A_NUMBER',
        `${placeOf(source, roles.occasion)}: the standard has no occasion. Fill it in.`,
        source.line,
      ),
      remedy({ 'fill-down': [referenceTo(roles.occasion)] }, 'Or it may repeat the one above.'),
    );
  return readings.map((y, k) => ({
    x,
    y,
    ux: statedFor(roles.ux, source, x, excluded),
    uy: statedFor(roles.uy, source, y, excluded),
    row,
    source,
    label,
    excluded,
    ...(reason && { reason }),
    ...(roles.y.length > 1 && { column: filled[k].index }),
    ...(roles.internalStandard && { internalStandard: internalStandardAt(source, roles.internalStandard) }),
    shared: sharedEffects(roles, source, x, y, excluded),
  }));
}
