import { hasNoValue } from '../cell/number.ts';
import { hasUncertainty } from '../cell/plus-minus.ts';
import { remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, messagesOf, remedy } from '../contract/remark.ts';
import type { Column, Layout, Row } from '../contract/table.ts';
import { describeColumn, numberAt, requireShape, withPlainNumbers } from '../table/cells.ts';
import { columnsNamed, findColumn, listColumns } from '../table/find-column.ts';
import { furtherNamedFor, namedFor, valueColumns } from './candidates.ts';
import { internalStandardAt, ofRatio, strayPercentage } from './internal-standard.ts';
import { numberWarnings } from './number-warnings.ts';
import type { QuantityColumn, RowQuantity } from './quantities.ts';
import { columnsOfQuantities, quantityAt, quantityColumns } from './quantities.ts';
import { chosenColumn, dilutionAt, unusedDilution } from './run-columns.ts';
import { type UncertaintySource, uncertaintyColumns, uncertaintySource } from './uncertainty-source.ts';

/** Which column holds the readings to convert. */
export interface ReadingChoices {
  /** What the readings are. */
  readonly quantity: 'stimulus' | 'response';
  /** The column of readings. Default: the one with the calibration's name, else a recognised name, else the only numeric one. */
  readonly column?: string;
  /** What the calibration calls this quantity. */
  readonly name?: string;
  /** A column, a constant with a decimal point, a percentage, or `none`. Default: a column named as such, if any. */
  readonly u?: string;
  /** The coverage factor, if `u` is expanded. */
  readonly k?: number;
  /** A column that is in use for something else. */
  readonly reserved?: Column;
  /** Readings are divided by this column. Default: none. */
  readonly internalStandard?: string;
  /** The typical internal standard among the standards. Default: no row is doubted for its own. */
  readonly typicalInternalStandard?: number;
  /** The column of dilution factors. `none` says that no column is one. Default: none. */
  readonly dilution?: string;
  /** The names of further columns that each row has a value in, such as its mass. Default: none. */
  readonly quantities?: readonly string[];
}

/** How to take a reading from each row. */
export interface ReadingColumn {
  /** The one that holds the readings. */
  readonly column: Column;
  /** Where the uncertainty of the readings comes from; `undefined` if none is stated. */
  readonly uncertainty: UncertaintySource | undefined;
  /** The reading in a row. Throws `NOT_A_NUMBER`, `AMBIGUOUS_NUMBER` and `MALFORMED_ROW`. */
  valueAt(row: Row): number;
  /** Whether the row says that it has no reading: with an empty cell, or a word such as `n.d.` or `<LOD`. */
  isMissingAt?(row: Row): boolean;
  /** The text of a reading that carries its own uncertainty, with plain numbers; `undefined` for any other cell. Throws as `valueAt` does. */
  withUncertaintyAt?(row: Row): string | undefined;
  /** The column of the internal standard, if there is one. `valueAt` then gives ratios, and `withUncertaintyAt` does not. */
  readonly internalStandard?: Column;
  /** What a row's reading is divided by. Throws `NOT_A_NUMBER`. */
  internalStandardAt?(row: Row): number;
  /** A reason to doubt a row's internal standard, if there is one. */
  doubtAt?(row: Row): string | undefined;
  /** The column of dilution factors, if there is one. */
  readonly dilution?: Column;
  /** A row's dilution factor. Throws `NOT_A_NUMBER`. */
  dilutionAt?(row: Row): number;
  /** The further columns that were asked for. */
  readonly quantities?: readonly QuantityColumn[];
  /** A row's value in each of those. */
  quantitiesAt?(row: Row): RowQuantity[];
  /** Signs that the columns are not those that were meant. Show them. */
  readonly warnings?: readonly string[];
  /** The `warnings`, and any of the `uncertainty`, each with its remedies. */
  readonly remarks?: readonly TableRemark[];
}

/** Whether two columns with no names may be the whole and the decimal part of one number. */
const couldBeOneColumn = ({ columns, separator }: Layout): boolean =>
  separator === ',' &&
  columns.length === 2 &&
  columns.every(({ header, numeric }) => numeric && header === '');

/** Finds the column of readings, and their uncertainty. Throws `AMBIGUOUS_COLUMNS`, `UNKNOWN_COLUMN` and `INVALID_OPTION`. */
export function selectReadings(layout: Layout, choices: ReadingChoices): ReadingColumn {
  const { columns } = layout;
  const [role, other] = choices.quantity === 'stimulus' ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const flagged =
    choices.u === undefined
      ? []
      : [...columnsNamed(columns, choices.u), columns[/^\d+$/.test(choices.u) ? Number(choices.u) - 1 : -1]];
  const internalStandard = chosenColumn(columns, choices.internalStandard);
  const dilution = chosenColumn(columns, choices.dilution);
  const quantities = quantityColumns(columns, choices.quantities ?? [], choices.k);
  const reserved = [choices.reserved, internalStandard, dilution, ...columnsOfQuantities(quantities)];
  const free = valueColumns(columns).filter(
    (column) => !reserved.includes(column) && (columns.length === 1 || !flagged.includes(column)),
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
    throw remediable(
      new TableError(
        'AMBIGUOUS_COLUMNS',
        `It is not clear which column holds the ${choices.quantity}. The columns are ${listColumns(columns)}.`,
      ),
      asking(['column'], 'Choose one.'),
      ...(couldBeOneColumn(layout)
        ? [remedy({ separator: 'none' }, 'Or the comma may be a decimal mark.')]
        : []),
    );
  }
  if (column === internalStandard || column === dilution)
    throw new TableError(
      'INVALID_OPTION',
      `Two roles were given to ${describeColumn(column)}. Give each its own column.`,
    );
  const stated = uncertaintySource(columns, choices.u, uncertaintyColumns(columns, role, column), column, {
    k: choices.k,
  });
  const uncertainty = stated && ofRatio(stated, internalStandard);
  if (choices.k !== undefined && !uncertainty && !quantities.some((each) => each.uncertainty))
    throw remediable(
      new TableError('INVALID_OPTION', 'A coverage factor was given, but no uncertainty to divide by it.'),
      asking(['u'], 'Give the uncertainty.'),
    );
  const doubts = [
    ...numberWarnings(columns, {
      column: choices.column,
      u: choices.u,
      'internal-standard': choices.internalStandard,
      dilution: choices.dilution,
    }),
    ...(role === 'y' && choices.dilution === undefined
      ? unusedDilution(columns.filter((other) => other !== column && !reserved.slice(1).includes(other)))
      : []),
  ];
  return {
    column,
    uncertainty,
    valueAt(row) {
      requireShape(layout, row);
      return numberAt(row, column) / internalStandardAt(row, internalStandard);
    },
    internalStandard,
    internalStandardAt: (row) => internalStandardAt(row, internalStandard),
    doubtAt(row) {
      const typical = choices.typicalInternalStandard;
      const percentage = internalStandard && typical && strayPercentage(row, internalStandard, typical);
      return typeof percentage === 'number'
        ? `Line ${row.line}: the internal standard is ${percentage} % of the standards' median.`
        : undefined;
    },
    dilution,
    dilutionAt: (row) => dilutionAt(row, dilution),
    quantities,
    quantitiesAt: (row) => quantities.map((each) => quantityAt(row, each)),
    warnings: messagesOf(doubts, 'warning'),
    remarks: [
      ...[uncertainty, ...quantities.map((each) => each.uncertainty)].flatMap((each) => each?.remark ?? []),
      ...doubts,
    ],
    isMissingAt: ({ cells }) => hasNoValue(cells[column.index]),
    withUncertaintyAt(row) {
      return hasUncertainty(row.cells[column.index]) ? withPlainNumbers(row, column) : undefined;
    },
  };
}
