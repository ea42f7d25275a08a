import { hasNoValue, looksNumeric } from '../cell/number.ts';
import { TableError } from '../contract/error.ts';
import type { Column, Layout, Row } from '../contract/table.ts';
import { numberAt, requireShape, withPlainNumbers } from '../table/cells.ts';
import { columnsNamed, findColumn, listColumns } from '../table/find-column.ts';
import { furtherNamedFor, namedFor, valueColumns } from './candidates.ts';
import { type UncertaintySource, uncertaintyColumns, uncertaintySource } from './uncertainty-source.ts';

/** Which column holds the readings to convert. */
export interface ReadingChoices {
  /** What the readings are. */
  readonly quantity: 'stimulus' | 'response';
  /** Default: the one with the calibration's name, else a recognised name, else the only numeric one. */
  readonly column?: string;
  /** What the calibration calls this quantity. */
  readonly name?: string;
  /** A column, a constant with a decimal point, a percentage, or `none`. Default: a column named as such, if any. */
  readonly u?: string;
  /** The coverage factor, if `u` is expanded. */
  readonly k?: number;
  /** A column that is in use for something else. */
  readonly reserved?: Column;
}

/** How to take a reading from each row. */
export interface ReadingColumn {
  /** The one that holds the readings. */
  readonly column: Column;
  /** Where their uncertainty comes from; `undefined` if none is stated. */
  readonly uncertainty: UncertaintySource | undefined;
  /** Throws `NOT_A_NUMBER`, `AMBIGUOUS_NUMBER` and `MALFORMED_ROW`. */
  valueAt(row: Row): number;
  /** Whether the row says that it has no reading: with an empty cell, or a word such as `n.d.` or `<LOD`. */
  isMissingAt?(row: Row): boolean;
  /** The text of a reading that carries its own uncertainty, with plain numbers; `undefined` for any other cell. Throws as `valueAt` does. */
  withUncertaintyAt?(row: Row): string | undefined;
}

/** Finds the column of readings, and their uncertainty. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN` and `INVALID_OPTION`. */
export function selectReadings(layout: Layout, choices: ReadingChoices): ReadingColumn {
  const { columns } = layout;
  const [role, other] = choices.quantity === 'stimulus' ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const flagged =
    choices.u === undefined
      ? []
      : [...columnsNamed(columns, choices.u), columns[/^\d+$/.test(choices.u) ? Number(choices.u) - 1 : -1]];
  const free = valueColumns(columns).filter(
    (column) => column !== choices.reserved && (columns.length === 1 || !flagged.includes(column)),
  );
  const unnamed = free.filter((column) => column.numeric && !namedFor(free, other).includes(column));
  const found =
    choices.column === undefined
      ? [columnsNamed(columns, choices.name ?? ''), namedFor(free, role), unnamed].find(
          (some) => some.length > 0,
        )
      : [findColumn(columns, choices.column)];
  const further =
    choices.column === undefined && found?.length !== 1 ? furtherNamedFor(found ?? free, role) : [];
  const [column, another] = further.length > 0 ? further : (found ?? []);
  if (!column || another) {
    throw new TableError(
      'AMBIGUOUS_COLUMNS',
      `It is not clear which column holds the ${choices.quantity}. The columns are ${listColumns(columns)}. Choose one with --column.`,
    );
  }
  const uncertainty = uncertaintySource(
    columns,
    choices.u,
    uncertaintyColumns(columns, role, column),
    column,
    { k: choices.k },
  );
  if (choices.k !== undefined && !uncertainty)
    throw new TableError(
      'INVALID_OPTION',
      'A coverage factor was given, but no uncertainty to divide by it. Give --u.',
    );
  return {
    column,
    uncertainty,
    valueAt(row) {
      requireShape(layout, row);
      return numberAt(row, column);
    },
    isMissingAt: ({ cells }) => hasNoValue(cells[column.index]),
    withUncertaintyAt(row) {
      const cell = row.cells[column.index];
      return typeof cell === 'string' && /[±(]|\+\/?-/.test(cell) && looksNumeric(cell)
        ? withPlainNumbers(row, column)
        : undefined;
    },
  };
}
