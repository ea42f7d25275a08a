import { isMissing, looksNumeric, parseNumber } from '../cell/number.ts';
import { isDilutionName, isInternalStandardName } from '../cell/row-type.ts';
import { quoted, TableError } from '../contract/error.ts';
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

/** Whether a row says that it was not diluted: with an empty cell, a dash or a factor of 1. */
export const isUndiluted = ({ cells }: Row, { index, decimal }: Column): boolean =>
  /^[-–—−]?$/.test(String(cells[index] ?? '')) || parseNumber(cells[index], decimal) === 1;

/** A row's dilution factor, which is 1 if there is no such column. Throws `NOT_A_NUMBER`. */
export function dilutionAt(row: Row, column: Column | undefined): number {
  if (!column) return 1;
  const cell = row.cells[column.index] ?? '';
  const refusal = (problem: string): TableError =>
    new TableError('NOT_A_NUMBER', `${placeOf(row, column)}: ${problem}`, row.line);
  if (looksNumeric(cell) && (String(cell).endsWith('%') || column.unit?.includes('%')))
    throw refusal(
      `the dilution ${quoted(cell)} is a percentage, which may be what is left or what was added. Give the factor, which is 5 for a 20 % solution.`,
    );
  if (isUndiluted(row, column)) return 1;
  if (isMissing(cell))
    throw refusal(
      `the dilution is ${quoted(cell)}. Give its factor, or leave the cell empty if there was none.`,
    );
  const dilution = numberAt(row, column);
  if (dilution > 0) return dilution;
  throw refusal(`the dilution is ${dilution}. Give a factor above 0.`);
}

/** A warning for an unused column that looks like an internal standard, unless the response is already called a ratio. */
export function unusedInternalStandard(unused: readonly Column[], response: Column): TableRemark[] {
  const isUnderHeading = ({ name, heading = '' }: Column): boolean =>
    name === response.name &&
    heading !== response.heading &&
    /\b(?:IS|ISTD|[Ii]nternal [Ss]t(?:d|andard))\b/.test(heading);
  const column = unused.find(
    (each) => each.numeric && (isInternalStandardName(each.name) || isUnderHeading(each)),
  );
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
  if (rows?.every((row) => isUndiluted(row, column))) return [];
  if (rows?.some(({ cells }) => parseNumber(cells[column.index] ?? '', column.decimal) < 1))
    return [
      warning(
        `It seems that ${describeColumn(column)} holds dilutions, as fractions of each sample. The results are those of the solutions as they were measured.`,
      ),
    ];
  return [
    warning(
      `It seems that ${describeColumn(column)} holds dilutions, but it was not used.`,
      remedy({ dilution: referenceTo(column) }, 'The results can be multiplied by it.'),
    ),
  ];
}
