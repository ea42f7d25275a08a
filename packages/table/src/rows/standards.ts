import { remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remarksOf } from '../contract/remark.ts';
import type { Table } from '../contract/table.ts';
import { numberWarnings } from '../roles/number-warnings.ts';
import { transposeRemedies } from '../roles/other-shapes.ts';
import { conditionsOf } from '../table/conditions.ts';
import { findColumn } from '../table/find-column.ts';
import { withAmounts } from './amounts.ts';
import { exclusionsOf } from './exclusions.ts';
import { withUncertaintiesApart } from './further-columns.ts';
import { withAmountsInNames } from './named-amounts.ts';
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
  const { amounts, x } = choices;
  const named = amounts || x === undefined ? undefined : findColumn(table.columns, x);
  const joined = amounts
    ? withAmounts(table, amounts, choices)
    : named && !named.numeric && withAmountsInNames(table, named, request(table, choices).conditions);
  if (!joined) return selectRows(request(table, choices));
  // The response may have the name that its amounts have.
  const y = choices.y?.map((name) => String(findColumn(table.columns, name).index + 1));
  const selection = selectRows(request(joined.table, { ...choices, x: String(joined.x.index + 1), y }));
  return { ...selection, ...saying([...joined.warnings, ...remarksOf(selection)]) };
}

/** Warnings for the choices that give a column's number where another column has that header. `by` are the columns of groups. */
export function choiceWarnings(
  { columns }: Table,
  choices: StandardChoices,
  by: readonly string[] = [],
): TableRemark[] {
  const { x, y, ux, uy, u, type, dilution, group, occasion, amounts, internalStandard } = choices;
  return [
    ...numberWarnings(amounts?.columns ?? columns, { x }),
    ...numberWarnings(columns, {
      y,
      ux,
      uy,
      u,
      type,
      dilution,
      group,
      occasion,
      by,
      'internal-standard': internalStandard,
    }),
  ];
}

/** An error of finding the columns, with the remedy of transposing the table first if it seems to stand on its side. */
function withTransposeRemedy(error: unknown, table: Table, { x, y = [] }: StandardChoices): unknown {
  if (!(error instanceof TableError) || !['AMBIGUOUS_COLUMNS', 'UNKNOWN_COLUMN'].includes(error.code))
    return error;
  return remediable(error, ...transposeRemedies(table, [x ?? [], y].flat()), ...error.remedies);
}

/**
 * The standards, checks, blanks and samples in a table. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN`, `NOT_A_NUMBER`,
 * `AMBIGUOUS_NUMBER`, `MALFORMED_ROW`, `NO_DATA`, `INVALID_OPTION` and `LIMIT_EXCEEDED`.
 */
export function selectStandards(table: Table, choices: StandardChoices = {}): StandardSelection {
  const exclusions = exclusionsOf(choices.exclude ?? [], choices.excludeReason);
  try {
    const selection = selectWithAmounts(withUncertaintiesApart(table), choices, (...asked) => ({
      ...requestFor(...asked),
      exclusions,
    }));
    exclusions.requireAllMet();
    return { ...selection, ...saying([...choiceWarnings(table, choices), ...remarksOf(selection)]) };
  } catch (error) {
    throw withTransposeRemedy(error, table, choices);
  }
}
