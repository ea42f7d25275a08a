import { folded } from '../cell/folded.ts';
import { looksNumeric } from '../cell/number.ts';
import { listed, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import type { TableRemark } from '../contract/remark.ts';
import { messagesOf, remedy, warning } from '../contract/remark.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';
import { withUncertaintiesApart } from './further-columns.ts';
import { spellingWarnings } from './group-warning.ts';
import { endOf } from './select-rows.ts';
import type { GroupSelection, GroupSelections, StandardChoices } from './selection.ts';
import { choiceWarnings, requestFor, selectWithAmounts } from './standards.ts';

/** The rows that agree in every column of groups. */
interface Members {
  /** Their value in each of those columns. */
  readonly values: readonly string[];
  readonly indices: number[];
}

type Amounts = Pick<StandardChoices, 'amounts' | 'x'>;

/** A table of amounts may have rows for each value of a column, or a column for each. */
function amountsOfGroup({ amounts, x }: Amounts, by: Column, value: string): Amounts {
  if (!amounts) return { x };
  const [ofRows] = columnsNamed(amounts.columns, by.name);
  if (ofRows)
    return {
      x,
      amounts: {
        ...amounts,
        rows: amounts.rows.filter(({ cells }) => folded(cells[ofRows.index]) === folded(value)),
      },
    };
  const [own] = columnsNamed(amounts.columns, value);
  return { amounts, x: x ?? (own && String(own.index + 1)) };
}

function membersOf(rows: readonly Row[], columns: readonly Column[]): Members[] {
  const members = new Map<string, Members>();
  for (const [i, { cells }] of rows.entries()) {
    const values = columns.map(({ index }) => String(cells[index] ?? '').normalize('NFC'));
    const key = values.join('\0');
    const known = members.get(key);
    if (known) known.indices.push(i);
    else members.set(key, { values, indices: [i] });
  }
  return [...members.values()];
}

/** A warning for rows with numbers that have nothing in a column of groups. */
function lostWarning(rows: readonly Row[], column: Column): TableRemark[] {
  const lost = rows.filter(({ cells }) => (cells[column.index] ?? '') === '' && cells.some(looksNumeric));
  if (lost.length === 0) return [];
  return [
    warning(
      `Line ${listed(lost.map(({ line }) => line))} has nothing in ${describeColumn(column)}, and was left out.`,
      remedy({ 'fill-down': [referenceTo(column)] }, 'It may belong with the row above.'),
    ),
  ];
}

/**
 * `selectStandards` for each value in the column `by`, or each combination of values with `alsoBy`. Rows keep their numbers
 * in the whole table. A group that fails has its error; only `UNKNOWN_COLUMN`, `NO_DATA`, `INVALID_OPTION` and
 * `LIMIT_EXCEEDED`, about the whole, are thrown.
 */
export function selectGroups(given: Table, by: string, choices: StandardChoices = {}): GroupSelections {
  const table = withUncertaintiesApart(given);
  const names = [by, ...(choices.alsoBy ?? [])];
  const columns = [...new Set(names.map((name) => findColumn(table.columns, name)))];
  const named = columns.map(describeColumn).join(' and ');
  const whole = requestFor(table, choices);
  const conditions = { ...whole.conditions, fixed: [...whole.conditions.fixed, ...columns] };
  const rows = table.rows.slice(0, endOf(table));
  const inUse = rows.filter(conditions.holds);
  const skipped = rows.length - inUse.length;
  const wanted = membersOf(rows, columns).filter(
    ({ values, indices }) =>
      values.every((value, k) => value !== '' && value !== columns[k].header) &&
      indices.some((i) => conditions.holds(rows[i])),
  );
  if (wanted.length === 0) throw new TableError('NO_DATA', `No row has anything in ${named}.`);
  requireWithin(wanted.length, 'groups', `values in ${named}`);
  const groups = wanted.map(({ values, indices }): GroupSelection => {
    const group = values.join(' / ');
    const numberOf = (index: number): number => indices[index] + 1;
    const amounts = columns.reduce<Amounts>(
      (left, column, k) => amountsOfGroup(left, column, values[k]),
      choices,
    );
    try {
      const selection = selectWithAmounts(
        { ...table, rows: indices.map((i) => rows[i]) },
        { ...choices, ...amounts },
        (part, choices) => ({ ...whole, table: part, choices, conditions, numberOf, skipped }),
      );
      return { group, selection };
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      return { group, error };
    }
  });
  // A group that failed may not have come to the row that an exclusion names.
  if (groups.every((group) => 'selection' in group)) whole.exclusions.requireAllMet();
  const remarks = [
    ...choiceWarnings(table, choices, names),
    ...columns.flatMap((column) => lostWarning(inUse, column)),
    ...spellingWarnings(groups.map(({ group }) => group)),
  ];
  return { groups, warnings: messagesOf(remarks, 'warning'), remarks };
}
