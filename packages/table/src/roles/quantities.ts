import { hasNoValue } from '../cell/number.ts';
import { hasUncertainty, valueAndUncertainty } from '../cell/plus-minus.ts';
import { remediable, TableError } from '../contract/error.ts';
import { asking } from '../contract/remark.ts';
import type { Column, Row } from '../contract/table.ts';
import { describeColumn, numberAt } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';
import type { UncertaintySource } from './uncertainty-source.ts';
import { uncertaintyColumns, uncertaintySource } from './uncertainty-source.ts';

/** A column that a formula names. */
export interface QuantityColumn {
  /** The name that the formula has for it. */
  readonly name: string;
  /** The column of its values. */
  readonly column: Column;
  /** Where their uncertainty comes from; `undefined` if they are exact. */
  readonly uncertainty: UncertaintySource | undefined;
}

/** What one row has in such a column. */
export interface RowQuantity {
  /** The name that the formula has for the column. */
  readonly name: string;
  /** The value. It is `null` if the value or its uncertainty is missing, or is not a number. */
  readonly value: number | null;
  /** The standard uncertainty of the value. It is absent if the value is exact. */
  readonly uncertainty?: number;
}

/** An underscore in a name may stand for a space in a header. */
function columnNamed(columns: readonly Column[], name: string): Column {
  const own = columns.filter(({ uncertaintyOf }) => uncertaintyOf === undefined);
  const wanted = [name, name.replaceAll('_', ' ')].find((each) => columnsNamed(own, each).length > 0);
  try {
    return findColumn(own, wanted === undefined ? name : `header:${wanted}`);
  } catch (error) {
    if (!(error instanceof TableError) || error.code !== 'UNKNOWN_COLUMN') throw error;
    throw remediable(
      new TableError('UNKNOWN_COLUMN', `The formula has a name that is not known. ${error.message}`),
      asking(['given'], 'If it is the same for every sample, give it.'),
    );
  }
}

/** The columns with these names, each with any column that is named as its uncertainty. `k` is the coverage factor of those. */
export function quantityColumns(
  columns: readonly Column[],
  names: readonly string[],
  k: number | undefined,
): QuantityColumn[] {
  return names.map((name) => {
    const column = columnNamed(columns, name);
    const candidates = uncertaintyColumns(columns, undefined, column);
    if (candidates.length > 1)
      throw new TableError(
        'AMBIGUOUS_COLUMNS',
        `Both ${candidates.map(describeColumn).join(' and ')} could be the uncertainty of ${describeColumn(column)}. Keep one.`,
      );
    return { name, column, uncertainty: uncertaintySource(columns, undefined, candidates, column, { k }) };
  });
}

/** Every column that some quantities are read from. */
export const columnsOfQuantities = (quantities: readonly QuantityColumn[] = []): Column[] =>
  quantities.flatMap(({ column, uncertainty }) => [
    column,
    ...(uncertainty?.column ? [uncertainty.column] : []),
  ]);

/** A row's value of a quantity. A cell that cannot be read fails that row alone. */
export function quantityAt(row: Row, { name, column, uncertainty: source }: QuantityColumn): RowQuantity {
  try {
    const cell = row.cells[column.index];
    if (hasUncertainty(cell)) {
      const [value, stated] = valueAndUncertainty(String(cell), column.decimal).map((part) =>
        numberAt({ line: row.line, cells: Object.assign([], { [column.index]: part }) }, column, true),
      );
      const isRelative = String(cell).endsWith('%') && !column.unit?.includes('%');
      return { name, value, uncertainty: isRelative ? Math.abs(value * stated) / 100 : stated };
    }
    if (hasNoValue(cell)) return { name, value: null };
    const value = numberAt(row, column);
    const uncertainty = source?.at(row, value);
    if (uncertainty !== undefined) return { name, value, uncertainty };
    // A cell with no ± is exact, but an empty cell in a column of uncertainties is one that is missing.
    return { name, value: source && source.column?.uncertaintyOf === undefined ? null : value };
  } catch (error) {
    if (error instanceof TableError) return { name, value: null };
    throw error;
  }
}

/** Where a quantity of a formula comes from, in words. */
export const describeQuantity = ({ name, column, uncertainty }: QuantityColumn): string =>
  `${name}: ${describeColumn(column)}${uncertainty ? `, with its uncertainty in ${uncertainty.description}` : ''}`;
