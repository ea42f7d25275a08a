import { hasNoValue, isNoResult, looksNumeric } from '../cell/number.ts';
import { isTypeName } from '../cell/row-type.ts';
import { skippedNote } from '../cell/skipped.ts';
import { listed, quoted, remediable, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import type { TableRemark } from '../contract/remark.ts';
import { note, remarksOf } from '../contract/remark.ts';
import type { Cell, Column, Row, Table } from '../contract/table.ts';
import { amountRemedies } from '../roles/other-shapes.ts';
import type { Roles } from '../roles/roles.ts';
import { type ChosenRoles, chooseRoles } from '../roles/roles.ts';
import { droppedByTypeWarning } from '../roles/row-types.ts';
import { unusedDilution, unusedInternalStandard } from '../roles/run-columns.ts';
import { describeColumn, requireShape } from '../table/cells.ts';
import type { Conditions } from '../table/conditions.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import { requireNoLists } from '../table/pattern.ts';
import { ambiguousExclusions, type Exclusions } from './exclusions.ts';
import { fillerBlanks, fillerWarning } from './filler-blanks.ts';
import { groupWarning } from './group-warning.ts';
import { markedWarning, untypedWarning } from './marked-rows.ts';
import { labelOf } from './read-row.ts';
import {
  repeatWarning,
  saying,
  sharedNote,
  totalWarning,
  unfilledWarning,
  unusedColumns,
  unusedNote,
} from './remarks.ts';
import {
  dilutedStandardsWarning,
  internalStandardWarnings,
  medianInternalStandard,
  unstatedWarning,
} from './run-remarks.ts';
import type { StandardChoices, StandardSelection } from './selection.ts';
import { type Sorted, sortRows } from './sort-rows.ts';
import type { Summaries } from './summary-rows.ts';
import { summariesAmong } from './summary-rows.ts';
import { controlsOf, samplesOf } from './unfitted.ts';

/** The rows of one calibration, and what is asked of them. */
export interface Request {
  readonly table: Table;
  /** The number of each of its rows in the whole table. */
  readonly numberOf: (index: number) => number;
  readonly choices: StandardChoices;
  readonly conditions: Conditions;
  readonly exclusions: Exclusions;
  /** How many rows of the whole table the conditions leave out, if `table` is only a part of it. */
  readonly skipped?: number;
}

/** Rows of text alone are a footer only below the last number. */
export function endOf({ rows }: Table): number {
  const isReading = (cell: Cell): boolean =>
    isNoResult(cell) || /^#|^\W?\d|^(?:unknown|sample)$/i.test(String(cell));
  // A word such as OVRFLW may stand alone in the column of responses, but in the first column it is as likely a footer.
  const mayBeData = ({ cells }: Row): boolean =>
    cells.some(looksNumeric) ||
    cells.slice(1).some(isNoResult) ||
    (cells.filter((cell) => cell !== '').length > 1 && cells.some(isReading));
  return rows.findLastIndex(mayBeData) + 1;
}

/** A list in a cell, or a row that does not fit the columns, explains a failure to find them better than that failure does. */
function rolesOf({ table, choices, conditions }: Request, rows: readonly Row[]): ChosenRoles {
  try {
    return chooseRoles(table, choices, conditions);
  } catch (error) {
    requireNoLists(rows.slice(0, SAMPLED_ROWS));
    for (const row of rows) if (row.cells.some(looksNumeric)) requireShape(table, row);
    throw error;
  }
}

function skippedNotes({ skipped, checks, samples }: Sorted, grouped: boolean): TableRemark[] {
  const kept = new Set([...checks, ...samples].map(({ source }) => source));
  const lost = (rows: readonly Row[]): Row[] => rows.filter((row) => !kept.has(row));
  // A replicate with no result is told of, since its sample shows no sign of it.
  const ofSamples = grouped ? skipped.unread.filter((row) => kept.has(row)) : [];
  const incomplete = [...skipped.incomplete, ...ofSamples].map(({ line }) => line);
  return [
    ...skippedNote(lost(skipped.unread), 'with no response'),
    ...skippedNote(lost(skipped.noRatio), 'with no internal standard'),
    ...skippedNote(skipped.unreadable, 'excluded and unreadable'),
    ...(incomplete.length > 0
      ? [note(`Some replicates have no result or are empty, on line ${listed(incomplete)}.`)]
      : []),
  ];
}

function droppedWarning({ table, conditions, choices }: Request, type: Column | undefined): TableRemark[] {
  const column = type ?? table.columns.find(({ name }) => isTypeName(name));
  if (!column || !choices.where?.length || choices.type === 'none') return [];
  const dropped = table.rows.filter(
    (row) => !conditions.holds(row) && conditions.holdsApartFrom(column, row),
  );
  return droppedByTypeWarning(column, dropped);
}

function noStandards(table: Table, { x, y, type }: Roles, { amounts }: StandardChoices): TableError {
  const isEmpty = !amounts && table.rows.every(({ cells }) => hasNoValue(cells[x.index]));
  if (isEmpty)
    return remediable(
      new TableError('NO_DATA', `The standards have no amounts: there is nothing in ${describeColumn(x)}.`),
      ...amountRemedies(table),
    );
  return new TableError(
    'NO_DATA',
    `No ${type ? 'standard' : 'row'} has both a stimulus in ${describeColumn(x)} and a response in ${describeColumn(y[0])}. Check the columns.`,
  );
}

export function selectRows(request: Request): StandardSelection {
  const { table, numberOf, choices, conditions, exclusions } = request;
  const { where = [], exclude = [], fitBlanks = true } = choices;
  const end = endOf(table);
  const wanted = table.rows
    .slice(0, end)
    .map((source, i) => ({ source, row: numberOf(i) }))
    .filter(({ source }) => conditions.holds(source));
  const rows = wanted.map(({ source }) => source);
  const { skipped = end - rows.length } = request;
  const chosen = rolesOf(request, rows);
  const { roles } = chosen;
  requireWithin(rows.length * roles.y.length, 'readings', 'readings');
  const shared = [roles.sharedUx ?? [], roles.sharedUy ?? []].flat();
  requireWithin(
    rows.length * roles.y.length * shared.length,
    'sharedEffects',
    'readings times shared errors',
  );
  const texts = table.columns.filter((column) => !column.numeric && !conditions.fixed.includes(column));
  const summaries: Summaries = table.plate
    ? { rows: new Set<Row>() }
    : summariesAmong(
        rows,
        [...new Set([...texts, roles.x, roles.label ?? roles.x, table.columns[0]])].filter(
          (column) => !conditions.fixed.includes(column),
        ),
        roles,
      );
  // A summary that is excluded by name stays on record as any other row would.
  const summaryRows = new Set(
    wanted.filter(
      ({ source, row }) => summaries.rows.has(source) && !exclusions.names(row, labelOf(roles, source)),
    ),
  );
  const measured = wanted.filter((row) => !summaryRows.has(row));
  const asWritten = sortRows(table, chosen, measured, exclusions, fitBlanks);
  const fillers = choices.type === 'none' ? new Set<Row>() : fillerBlanks(asWritten.points, chosen.types);
  const sorted =
    fillers.size > 0 ? sortRows(table, chosen, measured, exclusions, fitBlanks, fillers) : asWritten;
  const { points, samples } = sorted;
  if (points.length === 0) throw noStandards(table, roles, choices);

  const used = points.filter(({ excluded }) => !excluded);
  const unused = unusedColumns(table, roles, [...conditions.fixed, ...chosen.passedOver]);
  const { internalStandard } = roles;
  const typical =
    internalStandard && used.length > 0 ? medianInternalStandard(internalStandard, used) : undefined;
  const untyped = samples.filter(({ source, readings }) => readings.length > 0 && !chosen.types.of(source));
  return {
    roles,
    points,
    samples: samplesOf(table, roles, samples),
    checks: sorted.checks.flatMap((read) => controlsOf(roles, read)),
    blanks: sorted.blanks.flatMap((read) => controlsOf(roles, read)),
    unread: sorted.unread.flatMap((read) => controlsOf(roles, read)),
    typicalInternalStandard: typical,
    ...saying([
      ...remarksOf(table),
      ...skippedNote(
        Array.from(summaryRows, ({ source }) => source),
        'a total, mean or other summary',
      ),
      ...skippedNotes(sorted, Boolean(roles.group ?? table.plate)),
      ...skippedNote(table.rows.slice(end), 'below the table'),
      ...(skipped > 0
        ? [note(`Skipped ${skipped} rows that do not have ${where.map(quoted).join(' and ')}.`)]
        : []),
      ...conditions.warnings,
      ...chosen.remarks,
      ...unusedNote(unused),
      ...sharedNote(roles, choices.ux),
      ...chosen.types.warnings,
      ...droppedWarning(request, roles.type),
      ...unstatedWarning(chosen, sorted),
      ...fillerWarning(fillers, roles),
      ...markedWarning([...unused, ...(roles.label ? [roles.label] : [])], used),
      ...(roles.type || choices.type === 'none' ? [] : untypedWarning(texts, used)),
      ...(choices.internalStandard === undefined ? unusedInternalStandard(unused, roles.y[0]) : []),
      ...(internalStandard && typical ? internalStandardWarnings(internalStandard, typical, sorted) : []),
      ...(choices.dilution === undefined
        ? unusedDilution(
            unused,
            [...samples, ...sorted.checks].map(({ source }) => source),
          )
        : dilutedStandardsWarning(roles, used)),
      ...totalWarning(used.findLast(({ source }) => source === summaries.doubtful)),
      ...(table.plate
        ? []
        : [
            ...groupWarning(
              texts.filter((column) => column !== roles.occasion),
              used,
            ),
            ...unfilledWarning(roles, points, untyped),
          ]),
      ...repeatWarning(used),
      ...ambiguousExclusions(exclude, points),
    ]),
  };
}
