import { isNoResult, looksNumeric } from '../cell/number.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import type { Row, Table } from '../contract/table.ts';
import { type ChosenRoles, chooseRoles, type Roles } from '../roles/roles.ts';
import { describeColumn, requireShape } from '../table/cells.ts';
import { type Conditions, conditionsOf } from '../table/conditions.ts';
import { findColumn } from '../table/find-column.ts';
import { skippedNote } from '../table/layout.ts';
import { withAmounts } from './amounts.ts';
import { ambiguousExclusions, exclusionsOf } from './exclusions.ts';
import { groupWarning } from './group-warning.ts';
import { labelOf, pointsOf, type ReadRow, readRow, samplesOf } from './read-row.ts';
import { repeatWarning, sharedNote, unfilledWarning, unusedNote } from './remarks.ts';
import type { StandardChoices, StandardPoint, StandardSelection } from './selection.ts';
import { summariesAmong } from './summary-rows.ts';

/** The rows of a table, sorted by what became of them. */
interface Sorted {
  readonly points: StandardPoint[];
  readonly samples: ReadRow[];
  readonly skipped: Record<'unread' | 'incomplete' | 'unreadable', Row[]>;
}

/** Rows of text alone are a footer only below the last number. */
function endOf({ rows }: Table): number {
  const mayBeData = ({ cells }: Row): boolean =>
    cells.some(looksNumeric) ||
    (cells.filter((cell) => cell !== '').length > 1 &&
      cells.some((cell) => isNoResult(cell) || /^#|^\W?\d/.test(String(cell))));
  return rows.findLastIndex(mayBeData) + 1;
}

function sortRows(
  table: Table,
  roles: Roles,
  wanted: (row: Row, index: number) => boolean,
  exclude: readonly (string | number)[],
): Sorted {
  const exclusions = exclusionsOf(exclude);
  const sorted: Sorted = { points: [], samples: [], skipped: { unread: [], incomplete: [], unreadable: [] } };
  const { points, samples, skipped } = sorted;
  for (const [i, source] of table.rows.entries()) {
    if (!wanted(source, i)) continue;
    const names = [labelOf(roles, source), ...(table.plate ? [String(source.cells[0])] : [])];
    const isExcluded = (): boolean => names.some((name) => exclusions.covers(i + 1, name));
    try {
      const read = readRow(table, roles, source, i + 1);
      if (read.x !== undefined) points.push(...pointsOf(roles, read, read.x, isExcluded()));
      else if (read.readings.length > 0) samples.push(read);
      if (read.readings.length < roles.y.length)
        skipped[read.readings.length === 0 ? 'unread' : 'incomplete'].push(source);
    } catch (error) {
      if (!(error instanceof TableError && isExcluded())) throw error;
      skipped.unreadable.push(source);
    }
  }
  exclusions.requireAllMet();
  return sorted;
}

/** A row that does not fit the columns explains a failure to find them better than that failure does. */
function rolesOf(
  table: Table,
  rows: readonly Row[],
  choices: StandardChoices,
  conditions: Conditions,
): ChosenRoles {
  try {
    return chooseRoles(table, choices, conditions);
  } catch (error) {
    for (const row of rows) if (row.cells.some(looksNumeric)) requireShape(table, row);
    throw error;
  }
}

function select(table: Table, choices: StandardChoices): StandardSelection {
  const { where = [], exclude = [] } = choices;
  const conditions = conditionsOf(table, where);
  const end = endOf(table);
  const rows = table.rows.slice(0, end).filter(conditions.holds);
  const { roles, passedOver, notes, warnings } = rolesOf(table, rows, choices, conditions);
  requireWithin(rows.length * roles.y.length, 'readings', 'readings');
  const texts = table.columns.filter((column) => !column.numeric && !conditions.fixed.includes(column));
  const summaries = table.plate
    ? { rows: new Set<Row>(), warnings: [] }
    : summariesAmong(rows, [...texts, roles.x, ...(roles.label ? [roles.label] : [])], roles);
  const named = exclusionsOf(exclude);
  // A summary that is excluded by name stays on record as any other row would.
  const isSummary = (row: Row, i: number): boolean =>
    summaries.rows.has(row) && !named.covers(i + 1, labelOf(roles, row));
  const { points, samples, skipped } = sortRows(
    table,
    roles,
    (row, i) => i < end && conditions.holds(row) && !isSummary(row, i),
    exclude,
  );
  if (points.length === 0) {
    throw new TableError(
      'NO_DATA',
      `No row has both a stimulus in ${describeColumn(roles.x)} and a response in ${describeColumn(roles.y[0])}. Check the columns.`,
    );
  }

  const used = points.filter(({ excluded }) => !excluded);
  return {
    roles,
    points,
    samples: samplesOf(table, roles, samples),
    notes: [
      ...table.notes,
      ...skippedNote(table.rows.filter(isSummary), 'a total, mean or other summary'),
      ...skippedNote(skipped.unread, 'with no response'),
      ...skippedNote(skipped.unreadable, 'excluded and unreadable'),
      ...skippedNote(table.rows.slice(end), 'below the table'),
      ...(skipped.incomplete.length > 0
        ? [
            `Some replicates have no result or are empty, on line ${listed(skipped.incomplete.map(({ line }) => line))}.`,
          ]
        : []),
      ...(rows.length < end
        ? [`Skipped ${end - rows.length} rows that do not have ${where.map(quoted).join(' and ')}.`]
        : []),
      ...notes,
      ...unusedNote(table, roles, [...conditions.fixed, ...passedOver]),
      ...sharedNote(roles),
    ],
    warnings: [
      ...conditions.warnings,
      ...warnings,
      ...(points.at(-1)?.excluded ? [] : summaries.warnings),
      ...(table.plate ? [] : [...groupWarning(texts, used), ...unfilledWarning(roles, points, samples)]),
      ...repeatWarning(used),
      ...ambiguousExclusions(exclude, points),
    ],
  };
}

/**
 * The standards and samples in a table. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN`, `NOT_A_NUMBER`,
 * `AMBIGUOUS_NUMBER`, `MALFORMED_ROW`, `NO_DATA`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export function selectStandards(table: Table, choices: StandardChoices = {}): StandardSelection {
  if (!choices.amounts) return select(table, choices);
  const joined = withAmounts(table, choices.amounts, choices);
  // The response may have the name that its amounts have.
  const y = choices.y?.map((name) => String(findColumn(table.columns, name).index + 1));
  const selection = select(joined.table, { ...choices, x: String(joined.x.index + 1), y });
  return { ...selection, warnings: [...joined.warnings, ...selection.warnings] };
}
