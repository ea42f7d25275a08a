import { isMissing, parseNumber } from '../cell/number.ts';
import { isDilutionName, isInternalStandardName } from '../cell/row-type.ts';
import { TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Column, Row } from '../contract/table.ts';
import { describeColumn, numberAt, placeOf, referenceTo } from '../table/cells.ts';
import { columnsNamed, findColumn } from '../table/find-column.ts';

/** The column that a choice names. `none` names no column, unless one has that header. */
export function chosenColumn(columns: readonly Column[], wanted: string | undefined): Column | undefined {
  const declined = wanted === 'none' && columnsNamed(columns, wanted).length === 0;
  return wanted === undefined || declined ? undefined : findColumn(columns, wanted);
}

/** A row's dilution factor: 1 if its cell is empty, or there is no such column. Throws `NOT_A_NUMBER`. */
export function dilutionAt(row: Row, column: Column | undefined): number {
  if (!column || isMissing(row.cells[column.index] ?? '')) return 1;
  const dilution = numberAt(row, column);
  if (dilution > 0) return dilution;
  throw new TableError(
    'NOT_A_NUMBER',
    `${placeOf(row, column)}: the dilution is ${dilution}. Give a factor above 0.`,
    row.line,
  );
}

/** A warning for an unused column that looks like an internal standard, unless the response is already called a ratio. */
export function unusedInternalStandard(unused: readonly Column[], response: Column): TableRemark[] {
  const column = unused.find(({ name, numeric }) => numeric && isInternalStandardName(name));
  if (!column || /ratio/i.test(response.header)) return [];
  return [
    warning(
      `It seems that ${describeColumn(column)} is an internal standard, but it was not used.`,
      remedy({ 'internal-standard': referenceTo(column) }, 'The ratio to it can be fitted.'),
    ),
  ];
}

/** A warning for an unused column that looks like dilutions, unless it leaves all these rows as they are. */
export function unusedDilution(unused: readonly Column[], rows?: readonly Row[]): TableRemark[] {
  const column = unused.find(({ name }) => isDilutionName(name));
  if (!column) return [];
  const isPlain = ({ cells }: Row): boolean =>
    isMissing(cells[column.index] ?? '') || parseNumber(cells[column.index], column.decimal) === 1;
  if (rows?.every(isPlain)) return [];
  return [
    warning(
      `It seems that ${describeColumn(column)} holds dilutions, but it was not used.`,
      remedy({ dilution: referenceTo(column) }, 'The results can be multiplied by it.'),
    ),
  ];
}
