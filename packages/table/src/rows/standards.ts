import { remarksOf } from '../contract/remark.ts';
import type { Table } from '../contract/table.ts';
import { conditionsOf } from '../table/conditions.ts';
import { findColumn } from '../table/find-column.ts';
import { withAmounts } from './amounts.ts';
import { exclusionsOf } from './exclusions.ts';
import { saying } from './remarks.ts';
import { type Request, selectRows } from './select-rows.ts';
import type { StandardChoices, StandardSelection } from './selection.ts';

export function requestFor(table: Table, choices: StandardChoices): Request {
  return {
    table,
    numberOf: (index) => index + 1,
    choices,
    conditions: conditionsOf(table, choices.where ?? []),
    exclusions: exclusionsOf(choices.exclude ?? [], choices.excludeReason),
  };
}

/** `request` is asked for once any amounts are joined, since its conditions may be on them. */
export function selectWithAmounts(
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
