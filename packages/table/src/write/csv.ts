import { parseNumber } from '../cell/number.ts';
import type { Cell, Column, DecimalMark, Layout } from '../contract/table.ts';

/** How CSV is written. */
export interface CsvOptions {
  /** What separates the cells. Default `','`. */
  readonly separator?: ',' | ';' | '\t';
  /** The decimal mark of cells that are numbers. Default `'.'`. */
  readonly decimal?: DecimalMark;
}

/** How to write CSV so that the spreadsheet which wrote a table opens it. The decimal mark is that of `column`, by default the first that has one. */
export function csvDialectOf(
  { separator, columns }: Layout,
  column: Column | undefined = columns.find((each) => each.decimal),
): CsvOptions {
  const decimal = column?.decimal ?? '.';
  if (separator === '\t' || separator === ';') return { decimal, separator };
  return { decimal, separator: decimal === ',' ? ';' : ',' };
}

function textCell(text: string, separator: string): string {
  const runs =
    /^\s*[=+\-@]|^[\t\r]/.test(text) &&
    Number.isNaN(parseNumber(text, '.')) &&
    Number.isNaN(parseNumber(text, ','));
  const safe = runs ? `'${text}` : text;
  // Separators other than ours are quoted too: a spreadsheet that splits on one could find a formula after it.
  return /["\n\r]|[,;\t]\s*[=+\-@]/.test(safe) || safe.includes(separator)
    ? `"${safe.replaceAll('"', '""')}"`
    : safe;
}

/**
 * One line of CSV, without its line end. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe; negative numbers do not. Numbers keep every digit, and one that is not finite is left empty.
 */
export function csvLine(cells: readonly Cell[], options: CsvOptions = {}): string {
  const { separator = ',', decimal = '.' } = options;
  let line = '';
  for (let j = 0; j < cells.length; j++) {
    const cell = cells[j];
    if (j > 0) line += separator;
    if (typeof cell === 'string') line += textCell(cell, separator);
    else if (Number.isFinite(cell))
      line += decimal === '.' ? cell : textCell(String(cell).replace('.', ','), separator);
  }
  return line;
}
