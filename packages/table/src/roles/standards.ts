import { isMissing, looksNumeric } from '../cell/number.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { describeColumn, numberAt, placeOf, requireShape } from '../table/cells.ts';
import { skippedNote } from '../table/layout.ts';
import { ambiguousExclusions, conditionsOf, exclusionsOf, groupWarning } from './pick-rows.ts';
import { type ColumnChoices, chooseRoles, type Roles, sourcesOf } from './roles.ts';
import type { UncertaintySource } from './uncertainty-source.ts';

/** Which columns and rows to use. */
export interface StandardChoices extends ColumnChoices {
  /** Conditions `COLUMN=VALUE` that a row must all meet. Default: none. */
  readonly where?: readonly string[];
  /** Standards to leave out: rows (`3`), ranges (`'3-5'`) or labels. Default: none. */
  readonly exclude?: readonly (string | number)[];
}

/** One reading of a standard. */
export interface StandardPoint {
  /** The stimulus, in the unit of its column. */
  readonly x: number;
  /** The response, in the unit of its column. */
  readonly y: number;
  /** The standard uncertainty of `x`, in its unit; `undefined` if none is stated. */
  readonly ux: number | undefined;
  /** The standard uncertainty of `y`, in its unit; `undefined` if none is stated. */
  readonly uy: number | undefined;
  /** Counted from 1, below the header. Replicate columns give several points of one row. */
  readonly row: number;
  /** The row as it was read, with its line in the file. */
  readonly source: Row;
  /** From the column of labels; `''` if there is none. */
  readonly label: string;
  /** Whether it is to be left out of the fit, and only kept on record. */
  readonly excluded: boolean;
  /** The effect on it of each of the roles `sharedUx`, then each of `sharedUy`. Absent if there are none. */
  readonly shared?: readonly number[];
}

/** A row with readings but no stimulus. */
export interface SampleRow {
  /** From the column of labels, else `row N`. */
  readonly label: string;
  /** One for each column of responses that is filled in. */
  readonly readings: number[];
  /** That of one reading, from the role `u`. Of several that differ, it is their root mean square. */
  readonly uncertainty: number | undefined;
}

/** What a table holds for a calibration. */
export interface StandardSelection {
  /** Which column was taken for what. Show them. */
  readonly roles: Roles;
  /** In the order of the file, excluded ones included. */
  readonly points: readonly StandardPoint[];
  /** The rows with readings but no stimulus, in the order of the file. */
  readonly samples: readonly SampleRow[];
  /** The table's own notes, and what was skipped or left unused. Show them. */
  readonly notes: readonly string[];
  /** Signs that the selection is not what was meant. */
  readonly warnings: readonly string[];
}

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

function sampleUncertainty(
  source: UncertaintySource | undefined,
  row: Row,
  readings: readonly number[],
): number | undefined {
  const each = readings.flatMap((reading) => source?.at(row, reading) ?? []);
  return each.every((u) => u === each[0]) ? each[0] : Math.hypot(...each) / Math.sqrt(each.length);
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

/** One figure for every stimulus is, more often than not, that of a reference or a stock solution. */
function sharedNote({ ux, sharedUx = [] }: Roles): string[] {
  if (!ux || ux.column || sharedUx.length > 0) return [];
  return [
    'Each stimulus was given an error of its own, and these average out. If it is one error that they share, as from one reference or stock solution, pass it as --shared-ux.',
  ];
}

function unusedNote(table: Table, roles: Roles, reserved: readonly Column[]): string[] {
  const used = [
    roles.x,
    ...roles.y,
    roles.label,
    ...sourcesOf(roles).map(({ column }) => column),
    ...reserved,
  ];
  const unused = table.columns.filter((column) => column.numeric && !used.includes(column));
  return unused.length > 0
    ? [
        `Not used, though numeric: ${listed(unused.map(describeColumn))}. An uncertainty is named with --ux or --uy, a replicate with --y.`,
      ]
    : [];
}

/** Rows that repeat an uncertain stimulus may be one standard read twice, whose error would not average out. */
function repeatWarning(points: readonly StandardPoint[]): string[] {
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
 * The standards and samples in a table. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN`, `NOT_A_NUMBER`,
 * `AMBIGUOUS_NUMBER`, `MALFORMED_ROW`, `NO_DATA` and `INVALID_OPTION`.
 */
export function selectStandards(table: Table, choices: StandardChoices = {}): StandardSelection {
  const conditions = conditionsOf(table, choices.where ?? []);
  const exclusions = exclusionsOf(choices.exclude ?? []);
  // Rows of text alone are a footer only below the last number.
  const end =
    table.rows.findLastIndex(
      ({ cells }) =>
        cells.some(looksNumeric) ||
        (cells.filter((cell) => cell !== '').length > 1 &&
          cells.some((cell) => /^#|^\W?\d/.test(String(cell)))),
    ) + 1;
  for (const row of table.rows.slice(0, end))
    if (conditions.holds(row) && row.cells.some(looksNumeric)) requireShape(table, row);
  const roles = chooseRoles(table, choices, conditions.columns);
  const points: StandardPoint[] = [];
  const samples: SampleRow[] = [];
  const [unread, incomplete]: Row[][] = [[], []];
  let others = 0;

  for (let i = 0; i < end; i++) {
    const source = table.rows[i];
    if (!conditions.holds(source)) {
      others++;
      continue;
    }
    const label = roles.label ? String(source.cells[roles.label.index] ?? '') : '';
    const x = isMissing(source.cells[roles.x.index] ?? '') ? undefined : numberAt(source, roles.x);
    const readings = roles.y
      .filter(({ index }) => (source.cells[index] ?? '') !== '')
      .map((column) => numberAt(source, column));
    if (readings.length < roles.y.length) (readings.length === 0 ? unread : incomplete).push(source);
    if (x === undefined) {
      const uncertainty = sampleUncertainty(roles.u, source, readings);
      if (readings.length > 0) samples.push({ label: label || `row ${i + 1}`, readings, uncertainty });
      continue;
    }
    const excluded = exclusions.covers(i + 1, label);
    for (const y of readings) {
      points.push({
        x,
        y,
        ux: statedFor(roles.ux, source, x, excluded),
        uy: statedFor(roles.uy, source, y, excluded),
        row: i + 1,
        source,
        label,
        excluded,
        shared: sharedEffects(roles, source, x, y, excluded),
      });
    }
  }
  exclusions.requireAllMet();
  if (points.length === 0) {
    throw new TableError(
      'NO_DATA',
      `No row has both a stimulus in ${describeColumn(roles.x)} and a response in ${describeColumn(roles.y[0])}. Check the columns.`,
    );
  }

  const used = points.filter(({ excluded }) => !excluded);
  const texts = table.columns.filter((column) => !column.numeric && !conditions.columns.includes(column));
  return {
    roles,
    points,
    samples,
    notes: [
      ...table.notes,
      ...skippedNote(unread, 'with no response'),
      ...skippedNote(table.rows.slice(end), 'below the table'),
      ...(incomplete.length > 0
        ? [`Some replicates are empty, on line ${listed(incomplete.map(({ line }) => line))}.`]
        : []),
      ...(others > 0
        ? [`Skipped ${others} rows that do not have ${(choices.where ?? []).map(quoted).join(' and ')}.`]
        : []),
      ...unusedNote(table, roles, conditions.columns),
      ...sharedNote(roles),
    ],
    warnings: [
      ...groupWarning(texts, used),
      ...repeatWarning(used),
      ...ambiguousExclusions(choices.exclude ?? [], points),
      ...new Set(sourcesOf(roles).flatMap(({ warning }) => warning ?? [])),
    ],
  };
}
