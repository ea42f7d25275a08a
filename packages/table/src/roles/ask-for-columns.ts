import type { Role } from '../cell/names.ts';
import { hasNoValue } from '../cell/number.ts';
import { quoted, remediable, TableError } from '../contract/error.ts';
import type { TableRemedy } from '../contract/remark.ts';
import { asking } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import { SAMPLED_ROWS } from '../table/header.ts';

const SHOWN_VALUES = 3;
const MOST_SHOWN = 16;
const QUANTITY = { x: 'the stimulus', y: 'the response' };

/** The first values of a column that are not missing. */
export function firstValues({ rows }: Pick<Table, 'rows'>, { index }: Column): string[] {
  const cells = rows
    .slice(0, SAMPLED_ROWS)
    .map(({ cells }) => cells[index])
    .filter((cell) => !hasNoValue(cell));
  return cells
    .slice(0, SHOWN_VALUES)
    .map((cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(8))) : cell.slice(0, 20)));
}

/** Asks for the roles that are open, and no others, showing each column that could fill them. `first` are remedies that are likelier. */
export function askForColumns(
  table: Table,
  problem: string,
  open: readonly Role[],
  candidates: readonly Column[],
  ...first: TableRemedy[]
): TableError {
  const shown = candidates
    .slice(0, MOST_SHOWN)
    .map(
      (column) =>
        `${column.index + 1}${column.header && ` ${quoted(column.header)}`} (${firstValues(table, column).join(' | ')})`,
    );
  const more = candidates.length > MOST_SHOWN ? ` and ${candidates.length - MOST_SHOWN} more` : '';
  const asked = open.map((role) => QUANTITY[role]).join(' and ');
  // Unnamed columns beyond the two are as likely to be uncertainties as not.
  const unnamed =
    open.length === 2 && candidates.length > 2 && candidates.every(({ header }) => header === '');
  return remediable(
    new TableError('AMBIGUOUS_COLUMNS', `${problem} The candidates are ${shown.join(', ')}${more}.`),
    ...first,
    asking(open, `Name ${asked}.`),
    ...(unnamed ? [asking(['ux', 'uy'], 'Name any uncertainties.')] : []),
  );
}
