import { folded } from '../cell/folded.ts';
import { parseNumber } from '../cell/number.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { warning } from '../contract/remark.ts';
import type { Cell, Column, Row, Table } from '../contract/table.ts';
import { describeColumn } from './cells.ts';
import { columnsNamed, findColumn } from './find-column.ts';

/** Tests of the form `COL=A`, `COL=A|B` and `COL!=A`. */
export interface Conditions {
  /** The columns that they hold to one value, and which so can have no role. */
  readonly fixed: Column[];
  /** Values that no row has. */
  readonly warnings: TableRemark[];
  holds(row: Row): boolean;
  /** Whether a row meets all but those on this column. */
  holdsApartFrom(column: Column, row: Row): boolean;
}

function matcher(rows: readonly Row[], column: Column, wanted: string): (row: Row) => boolean {
  const cellOf = (row: Row): Cell => row.cells[column.index] ?? '';
  // Co and CO are different analytes, so letter case is ignored only when nothing matches exactly.
  const exact = rows.some((row) => cellOf(row) === wanted);
  return (row) =>
    (exact ? cellOf(row) === wanted : folded(cellOf(row)) === folded(wanted)) ||
    (column.numeric && parseNumber(cellOf(row), column.decimal) === parseNumber(wanted, '.'));
}

function conditionOf({ columns, rows }: Table, text: string): Conditions {
  const at = text.indexOf('=');
  if (at < 1)
    throw new TableError(
      'INVALID_OPTION',
      `${quoted(text)} is not a condition. Write COLUMN=VALUE, COLUMN=A|B or COLUMN!=VALUE.`,
    );
  const name = text.slice(0, at).trim();
  const negated = name.endsWith('!') && columnsNamed(columns, name).length === 0;
  const column = findColumn(columns, negated ? name.slice(0, -1).trim() : name);
  const wanted = text.slice(at + 1).trim();
  const values = rows.some(matcher(rows, column, wanted))
    ? [wanted]
    : wanted.split('|').map((value) => value.trim());
  const tests = values.map((value) => matcher(rows, column, value));
  const held = (): string =>
    listed([...new Set(rows.map(({ cells }) => cells[column.index] ?? ''))].map(quoted));
  const warnings = values.flatMap((value, k) =>
    rows.some(tests[k])
      ? []
      : [warning(`No row has ${quoted(value)} in ${describeColumn(column)}. It holds ${held()}.`)],
  );
  if (!negated && warnings.length === values.length) throw new TableError('NO_DATA', warnings[0].message);
  const holds = (row: Row): boolean => tests.some((test) => test(row)) !== negated;
  return {
    fixed: !negated && values.length === 1 ? [column] : [],
    warnings,
    holds,
    holdsApartFrom: (other, row) => other.index === column.index || holds(row),
  };
}

/**
 * Reads the conditions on a table's rows. Throws `INVALID_OPTION`, `UNKNOWN_COLUMN`, and `NO_DATA` if no row has
 * what one asks for.
 */
export function conditionsOf(table: Table, where: readonly string[]): Conditions {
  const all = where.map((text) => conditionOf(table, text));
  return {
    fixed: all.flatMap(({ fixed }) => fixed),
    warnings: all.flatMap(({ warnings }) => warnings),
    holds: (row) => all.every(({ holds }) => holds(row)),
    holdsApartFrom: (column, row) => all.every(({ holdsApartFrom }) => holdsApartFrom(column, row)),
  };
}
