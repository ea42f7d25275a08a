import { isEitherWay, markOf, parseNumber } from '../cell/number.ts';
import { quoted, remediable, TableError } from '../contract/error.ts';
import { asking, remedy } from '../contract/remark.ts';
import type { Column, Layout, Row } from '../contract/table.ts';

/** A column as a message names it. */
export function describeColumn({ header, index, reference, uncertaintyOf }: Column): string {
  const number = (uncertaintyOf ?? index) + 1;
  // A header that several columns have is no use without the number.
  const column = !header
    ? `column ${number}`
    : reference === String(number)
      ? `column ${number} ${quoted(header)}`
      : `column ${quoted(header)}`;
  return uncertaintyOf === undefined ? column : `the ± of ${column}`;
}

/** A column as an option names it. One that was made by hand goes by its number. */
export const referenceTo = ({ reference, index }: Column): string => reference ?? String(index + 1);

export const placeOf = (row: Row, column: Column): string => `Line ${row.line}, ${describeColumn(column)}`;

/** Throws if a row's cells cannot be matched to the columns. */
export function requireShape({ columns, separator }: Layout, { cells, line }: Row): void {
  if (cells.length === columns.length) return;
  const spaced = separator?.startsWith(' ');
  if (!spaced && cells.every((cell, j) => j < columns.length || cell === '')) return;
  const wayOut = spaced
    ? 'Write - for an empty cell, and put quotes round text with spaces.'
    : `Put quotes round any cell that holds "${separator === '\t' ? 'tab' : separator}", and give every column a name.`;
  throw remediable(
    new TableError(
      'MALFORMED_ROW',
      `Line ${line} has ${cells.length} cells, but the table has ${columns.length} columns. ${wayOut}`,
      line,
    ),
    ...(spaced ? [] : [asking(['range'], "Or give the table's own lines.")]),
  );
}

/** The finite number in a cell. A % sign after it is passed over where `percentage` allows one: by default, in a column of them. */
export function numberAt(
  row: Row,
  column: Column,
  percentage: boolean = column.unit?.includes('%') ?? false,
): number {
  const cell = row.cells[column.index] ?? '';
  const text = percentage && typeof cell === 'string' ? cell.replace(/\s?%$/, '') : cell;
  const value = parseNumber(text, column.decimal);
  if (Number.isFinite(value)) return value;
  const where = `${placeOf(row, column)}: ${quoted(cell)}`;
  if (isEitherWay(text)) {
    const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')];
    throw remediable(
      new TableError('AMBIGUOUS_NUMBER', `${where} could be ${point} or ${comma}.`, row.line),
      remedy({ decimal: 'point' }, `A decimal point makes it ${point}.`),
      remedy({ decimal: 'comma' }, `A decimal comma makes it ${comma}.`),
    );
  }
  if (!Number.isNaN(value))
    throw new TableError('NOT_A_NUMBER', `${where} is too large to be a number. Correct it.`, row.line);
  const otherMark = !Number.isNaN(parseNumber(text))
    ? ` with the decimal mark "${column.decimal}" that the rest of the column has`
    : '';
  throw new TableError('NOT_A_NUMBER', `${where} is not a number${otherMark}.`, row.line);
}

/** A cell such as `1.234,5 ± 2`, with its numbers rewritten to have a decimal point and no thousands separators. */
export function withPlainNumbers(row: Row, column: Column): string {
  return String(row.cells[column.index]).replace(/[.,]?\d(?:[\d.,']| (?=\d{3}\b))*/g, (number) => {
    const value = numberAt({ line: row.line, cells: Object.assign([], { [column.index]: number }) }, column);
    const mark = column.decimal ?? markOf(number);
    // Trailing zeros are kept, since they place the digits in the brackets of 3.20(1).
    const decimals = mark && number.includes(mark) ? number.length - 1 - number.lastIndexOf(mark) : 0;
    return decimals > 0
      ? `${number.slice(0, -decimals).replace(/\D/g, '')}.${number.slice(-decimals)}`
      : String(value);
  });
}
