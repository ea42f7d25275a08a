import { hasNoValue, looksNumeric } from '../cell/number.ts';
import { isTypeName, type RowType, rowTypeOf } from '../cell/row-type.ts';
import { listed, quoted, remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Cell, Column, Row, Table } from '../contract/table.ts';
import { describeColumn, placeOf, referenceTo } from '../table/cells.ts';
import { chosenColumn } from './run-columns.ts';

/** What the rows of a table say that they are. */
export interface RowTypes {
  /** The column of types, or `undefined` if there is none. */
  readonly column: Column | undefined;
  /** The type of a row, or `undefined` if it does not say, or not in a word that is known. */
  of(row: Row): RowType | undefined;
  /** Throws `INVALID_OPTION` if a row's type would have to be guessed. */
  requireKnown(row: Row): void;
  readonly warnings: readonly TableRemark[];
}

const UNTYPED: RowTypes = { column: undefined, of: () => undefined, requireKnown() {}, warnings: [] };

const KNOWN = 'standard, QC, blank or sample';

export function typeReader({ index }: Column): RowTypes['of'] {
  const known = new Map<Cell, RowType | undefined>();
  return ({ cells }) => {
    const cell = cells[index] ?? '';
    if (!known.has(cell)) known.set(cell, rowTypeOf(cell));
    return known.get(cell);
  };
}

function unknownType(row: Row, column: Column): TableError {
  const word = row.cells[column.index] ?? '';
  const problem = word === '' ? 'the row has no type' : `${quoted(word)} is not a type that is known`;
  return remediable(
    new TableError('NOT_A_NUMBER', `${placeOf(row, column)}: ${problem}. Write ${KNOWN}.`, row.line),
    remedy({ where: [`${referenceTo(column)}!=${word}`] }, 'Or such rows can be left out.'),
  );
}

/**
 * Finds the column of types, if `wanted` does not name it. Unasked, it is used only if it leaves something to fit.
 * A word that is not known is an error, unless the column was not asked for and its known words change nothing.
 */
export function rowTypesOf(
  { columns }: Table,
  wanted: string | undefined,
  rows: readonly Row[],
  x: Column,
  y: readonly Column[],
): RowTypes {
  const column =
    wanted === undefined
      ? columns.find((each) => isTypeName(each.name) && !each.numeric && rows.some(typeReader(each)))
      : chosenColumn(columns, wanted);
  if (!column) return UNTYPED;
  const of = typeReader(column);
  const wordOf = ({ cells }: Row): Cell => cells[column.index] ?? '';
  const hasStimulus = ({ cells }: Row): boolean => looksNumeric(cells[x.index] ?? '');
  const stated = rows.filter(hasStimulus);
  const marksStandards = stated.some((row) => of(row) === 'standard');
  // Where only the controls are marked, an empty cell is a standard. Beside marked standards it may be anything.
  const isUnknown = (row: Row): boolean =>
    !of(row) &&
    y.some(({ index }) => !hasNoValue(row.cells[index])) &&
    (wordOf(row) !== '' || (marksStandards && hasStimulus(row)));
  const demoted = stated.filter((row) => of(row) === 'check' || of(row) === 'sample');

  if (wanted === undefined && !marksStandards && stated.every(of))
    return {
      ...UNTYPED,
      warnings:
        demoted.length > 0
          ? [
              warning(
                `No row is a standard by ${describeColumn(column)}, so all with a stimulus were fitted.`,
              ),
            ]
          : [],
    };
  if (wanted === undefined && demoted.length === 0) {
    const words = [...new Set(rows.filter(isUnknown).map(wordOf))].filter((word) => word !== '').map(quoted);
    const message = `In ${describeColumn(column)}, these are not known as ${KNOWN}: ${listed(words)}. Such a row was fitted if it has a stimulus, and is otherwise a sample.`;
    return { column, of, requireKnown() {}, warnings: words.length > 0 ? [warning(message)] : [] };
  }
  return {
    column,
    of,
    requireKnown(row) {
      if (isUnknown(row)) throw unknownType(row, column);
    },
    warnings: [],
  };
}

/** A warning if conditions on the column of types leave out samples or checks. `dropped` fail those conditions alone. */
export function droppedByTypeWarning(column: Column, dropped: readonly Row[]): TableRemark[] {
  const types = dropped.map(typeReader(column));
  const counts = (['sample', 'check'] as const).flatMap((type) => {
    const count = types.filter((each) => each === type).length;
    return count > 0 ? [`${count} ${count === 1 ? 'row' : 'rows'} of ${type}s`] : [];
  });
  if (counts.length === 0) return [];
  return [
    warning(
      `The condition on ${describeColumn(column)} drops ${counts.join(' and ')}, which get no result. It is not needed: only standards are fitted.`,
    ),
  ];
}
