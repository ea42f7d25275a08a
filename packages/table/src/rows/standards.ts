import { folded } from '../cell/folded.ts';
import { looksNumeric } from '../cell/number.ts';
import { listed, TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import { messagesOf, remarksOf, remedy, warning } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { conditionsOf } from '../table/conditions.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';
import { withAmounts } from './amounts.ts';
import { exclusionsOf } from './exclusions.ts';
import { spellingWarnings } from './group-warning.ts';
import { saying } from './remarks.ts';
import { endOf, type Request, selectRows } from './select-rows.ts';
import type { GroupSelection, GroupSelections, StandardChoices, StandardSelection } from './selection.ts';

function requestFor(table: Table, choices: StandardChoices): Request {
  return {
    table,
    numberOf: (index) => index + 1,
    choices,
    conditions: conditionsOf(table, choices.where ?? []),
    exclusions: exclusionsOf(choices.exclude ?? [], choices.excludeReason),
  };
}

/** `request` is asked for once any amounts are joined, since its conditions may be on them. */
function selectWithAmounts(
  table: Table,
  choices: StandardChoices,
  request: (table: Table, choices: StandardChoices) => Request,
): StandardSelection {
  if (!choices.amounts) return selectRows(request(table, choices));
  const joined = withAmounts(table, choices.amounts, choices);
  // The response may have the name that its amounts have.
  const y = choices.y?.map((name) => String(findColumn(table.columns, name).index + 1));
  const selection = selectRows(request(joined.table, { ...choices, x: String(joined.x.index + 1), y }));
  return { ...selection, ...saying([...joined.warnings, ...remarksOf(selection)]) };
}

/**
 * The standards, checks, blanks and samples in a table. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN`, `NOT_A_NUMBER`,
 * `AMBIGUOUS_NUMBER`, `MALFORMED_ROW`, `NO_DATA`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export function selectStandards(table: Table, choices: StandardChoices = {}): StandardSelection {
  const exclusions = exclusionsOf(choices.exclude ?? [], choices.excludeReason);
  const selection = selectWithAmounts(table, choices, (...asked) => ({
    ...requestFor(...asked),
    exclusions,
  }));
  exclusions.requireAllMet();
  return selection;
}

/** A table of amounts may have rows for each group, or a column for each. */
function amountsOfGroup(
  { amounts, x }: StandardChoices,
  by: Column,
  group: string,
): Pick<StandardChoices, 'amounts' | 'x'> {
  if (!amounts) return { x };
  const [ofRows] = columnsNamed(amounts.columns, by.name);
  if (ofRows)
    return {
      x,
      amounts: {
        ...amounts,
        rows: amounts.rows.filter(({ cells }) => folded(cells[ofRows.index]) === folded(group)),
      },
    };
  const [own] = columnsNamed(amounts.columns, group);
  return { amounts, x: x ?? (own && String(own.index + 1)) };
}

/**
 * `selectStandards` for each value in the column `by`. Rows keep their numbers in the whole table. A group that fails
 * has its error; only `UNKNOWN_COLUMN`, `NO_DATA`, `INVALID_OPTION` and `LIMIT_EXCEEDED`, about the whole, are thrown.
 */
export function selectGroups(table: Table, by: string, choices: StandardChoices = {}): GroupSelections {
  const column = findColumn(table.columns, by);
  const whole = requestFor(table, choices);
  const conditions = { ...whole.conditions, fixed: [...whole.conditions.fixed, column] };
  const members = new Map<string, number[]>();
  for (const [i, { cells }] of table.rows.slice(0, endOf(table)).entries()) {
    const group = String(cells[column.index] ?? '').normalize('NFC');
    const indices = members.get(group);
    if (indices) indices.push(i);
    else members.set(group, [i]);
  }
  const rowsOf = (indices: readonly number[] = []): Table['rows'] => indices.map((i) => table.rows[i]);
  const lost = rowsOf(members.get('')).filter((row) => conditions.holds(row) && row.cells.some(looksNumeric));
  const wanted = [...members].filter(
    ([group, indices]) => group !== '' && group !== column.header && rowsOf(indices).some(conditions.holds),
  );
  if (wanted.length === 0)
    throw new TableError('NO_DATA', `No row has anything in ${describeColumn(column)}.`);
  requireWithin(wanted.length, 'groups', `values in ${describeColumn(column)}`);

  const groups = wanted.map(([group, indices]): GroupSelection => {
    const numberOf = (index: number): number => indices[index] + 1;
    try {
      const selection = selectWithAmounts(
        { ...table, rows: rowsOf(indices) },
        { ...choices, ...amountsOfGroup(choices, column, group) },
        (part, choices) => ({ ...whole, table: part, choices, conditions, numberOf }),
      );
      return { group, selection };
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      return { group, error };
    }
  });
  // A group that failed may not have come to the row that an exclusion names.
  if (groups.every((group) => 'selection' in group)) whole.exclusions.requireAllMet();
  const ofLost = warning(
    `Line ${listed(lost.map(({ line }) => line))} has nothing in ${describeColumn(column)}, and was left out.`,
    remedy({ 'fill-down': [referenceTo(column)] }, 'It may belong with the row above.'),
  );
  const remarks = [
    ...(lost.length > 0 ? [ofLost] : []),
    ...spellingWarnings(groups.map(({ group }) => group)),
  ];
  return { groups, warnings: messagesOf(remarks, 'warning'), remarks };
}
