import { quoted, TableError } from '../contract/error.ts';
import type { Row } from '../contract/table.ts';

/** Lines counted from 1 and columns from 0, both ends included. */
export interface Range {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly firstColumn: number;
  readonly lastColumn: number;
}

const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;

const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** A cell as a spreadsheet names it, such as `B3`. */
export const cellName = (line: number, index: number): string => `${lettersOf(index)}${line}`;

export function parseRange(text: string): Range {
  const match = text
    .replaceAll('$', '')
    .trim()
    .match(/^([a-z]{0,3})(\d*):([a-z]{0,3})(\d*)$/i);
  const range = match && {
    firstLine: Number(match[2] || 1),
    lastLine: Number(match[4] || Infinity),
    firstColumn: match[1] ? columnIndex(match[1]) : 0,
    lastColumn: match[3] ? columnIndex(match[3]) : Infinity,
  };
  if (
    range &&
    range.firstLine >= 1 &&
    range.firstLine <= range.lastLine &&
    range.firstColumn <= range.lastColumn
  )
    return range;
  throw new TableError(
    'INVALID_OPTION',
    `${quoted(text)} is not a range. Write lines as 12:30 or 12:, and cells as B12:F30.`,
  );
}

/** The rows of a range that are not empty there. */
export function withinRange(
  rows: readonly Row[],
  { firstLine, lastLine, firstColumn, lastColumn }: Range,
): Row[] {
  return rows
    .filter(({ line }) => line >= firstLine && line <= lastLine)
    .map(({ line, cells }) => ({ line, cells: cells.slice(firstColumn, lastColumn + 1) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}
