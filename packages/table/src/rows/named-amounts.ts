// Standards whose amounts stand in their names, such as `Std 10 uM`.

import type { Amount } from '../cell/amount.ts';
import { amountIn, unitKey } from '../cell/amount.ts';
import { isEitherWay, looksNumeric, markOf, parseNumber } from '../cell/number.ts';
import type { RowType } from '../cell/row-type.ts';
import { isTypeName, rowTypeOf } from '../cell/row-type.ts';
import { listed, quoted, remediable, TableError } from '../contract/error.ts';
import { asking, note, remarksOf, warning, withNotes } from '../contract/remark.ts';
import type { Cell, Column, Table } from '../contract/table.ts';
import { describeColumn } from '../table/cells.ts';
import type { Conditions } from '../table/conditions.ts';
import { columnsOf } from '../table/layout.ts';
import { commonest } from '../table/pattern.ts';
import type { Joined } from './amounts.ts';
import { withFurtherColumns } from './further-columns.ts';

/** A name that has an amount. */
interface Named {
  readonly name: Cell;
  readonly line: number;
  readonly amount: Amount;
}

const namesOf = (named: readonly Named[]): string =>
  listed([...new Set(named.map(({ name }) => quoted(name)))]);

function refusal({ line }: Named, column: Column, problem: string): TableError {
  return remediable(
    new TableError('NOT_A_NUMBER', `Line ${line}, ${describeColumn(column)}: ${problem}`, line),
    asking(['amounts'], 'Or list the amounts in a file of their own, and give it.'),
  );
}

/** The unit of the standards, which are named as most are, or as standards. Throws `NOT_A_NUMBER` if they have several. */
function unitOfStandards(named: readonly Named[], usual: string, column: Column): string {
  const standards = named.filter(
    ({ amount }) => amount.rest === usual || rowTypeOf(amount.rest) === 'standard',
  );
  const { name, amount } = standards[0];
  const other = standards.find((each) => unitKey(each.amount.unit) !== unitKey(amount.unit));
  if (!other) return amount.unit;
  throw refusal(
    other,
    column,
    `${quoted(other.name)} is in another unit than ${quoted(name)}. Write all in one unit.`,
  );
}

/**
 * Adds a column of the amounts that stand in the text of `column`, or gives `undefined` if that has none. A name with
 * no amount is a sample. Throws `NOT_A_NUMBER`.
 */
export function withAmountsInNames(table: Table, column: Column, conditions: Conditions): Joined | undefined {
  const named = table.rows.filter(conditions.holds).flatMap(({ line, cells }): Named[] => {
    const amount = amountIn(cells[column.index]);
    return amount ? [{ name: cells[column.index], line, amount }] : [];
  });
  const typeOf = ({ amount }: Named): RowType => rowTypeOf(amount.rest) ?? 'standard';
  const usual = commonest(
    named.filter((each) => typeOf(each) === 'standard').map(({ amount }) => amount.rest),
  );
  if (usual === undefined) return undefined;
  const unit = unitOfStandards(named, usual, column);

  // Without a column of types, a name such as `QC 5 ppb` would be fitted if it had its amount.
  const isTyped = table.columns.some(({ name }) => isTypeName(name));
  const stated = named.filter(
    (each) =>
      unitKey(each.amount.unit) === unitKey(unit) &&
      (isTyped || ['standard', 'blank'].includes(typeOf(each))),
  );
  const doubtful = stated.find(({ amount }) => amount.isDoubtful);
  if (doubtful)
    throw refusal(
      doubtful,
      column,
      `it is not clear what the amount in ${quoted(doubtful.name)} is. Write one plain number and its unit.`,
    );

  const numbers = new Map(stated.map(({ name, amount }) => [name, amount.number]));
  // Beside `5 mM`, a bare number has that unit too. Beside `Std 5 mM` it is a name, unless it is zero.
  const isBare = (cell: Cell): boolean => looksNumeric(cell) && (usual === '' || parseNumber(cell) === 0);
  const numberOf = (cell: Cell): Cell => numbers.get(cell) ?? (isBare(cell) ? cell : '');
  const remarks = [
    note(
      `The amounts were taken from the text of ${describeColumn(column)}. A row that has none is a sample.`,
    ),
  ];
  const header = { line: 0, cells: [`${usual === '' ? column.name : 'Amount'} (${unit})`] };
  const rows = table.rows.map(({ line, cells }) => ({ line, cells: [numberOf(cells[column.index] ?? '')] }));
  // The names' own numbers show their decimal mark, unless each could be read either way.
  const decimal =
    rows.some(({ cells }) => isEitherWay(cells[0])) && !rows.some(({ cells }) => markOf(cells[0]))
      ? column.decimal
      : undefined;
  const [amounts] = columnsOf(
    { header, units: undefined, width: 1 },
    rows,
    table.separator,
    decimal,
    remarks,
  );
  const joined = withFurtherColumns(table, [amounts], (own) => [...own, numberOf(own[column.index])]);

  const unlike = isTyped
    ? []
    : stated.filter(({ amount }) => amount.rest !== usual && !rowTypeOf(amount.rest));
  return {
    table: { ...joined, ...withNotes([...remarksOf(table), ...remarks]) },
    x: joined.columns[table.columns.length],
    warnings:
      unlike.length > 0
        ? [
            warning(
              `These are not named as the other standards are, but have an amount and were fitted: ${namesOf(unlike)}.`,
              asking(['exclude'], 'Leave out any that is no standard.'),
            ),
          ]
        : [],
  };
}
