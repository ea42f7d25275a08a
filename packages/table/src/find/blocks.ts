import { isComment } from '../cell/comment.ts';
import { isRecognised } from '../cell/names.ts';
import { isWord, looksNumeric } from '../cell/number.ts';
import { isSentence, isSetting } from '../cell/prose.ts';
import { summaryKindOf } from '../cell/summary-words.ts';
import type { Row } from '../contract/table.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import { numericPattern } from '../table/pattern.ts';
import { type Plate, plateAt } from './plate.ts';

/** A stretch of a file that holds one table at most, with the titles above it. */
export interface Block {
  readonly rows: readonly Row[];
  /** Set if the stretch ends in a plate, which its `rows` then leave out. */
  readonly plate?: Plate;
}

const hasNumber = (row: Row): boolean => row.cells.some(looksNumeric) && !isComment(row, true);
const numberColumns = ({ cells }: Row): number[] =>
  cells.flatMap((cell, j) => (looksNumeric(cell) ? [j] : []));
const filledWidth = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;
const afterGap = (rows: readonly Row[], i: number): boolean => i > 0 && rows[i].line > rows[i - 1].line + 1;

/** Whether row i names the numbers of a row below it, and is not a bad row of the table whose last row of numbers was `last`. */
function heads(rows: readonly Row[], i: number, below: Row, last: number): boolean {
  const row = rows[i];
  const columns = numberColumns(below);
  const named = columns.filter((j) => isWord(row.cells[j]));
  if (
    named.length === 0 ||
    named.length < columns.length / 2 ||
    filledWidth(row) < Math.min(2, filledWidth(below))
  )
    return false;
  if (named.some((j) => isRecognised(row.cells[j]))) return true;
  if (i === last + 1 && !afterGap(rows, i)) return false;
  const before = numberColumns(rows[last]);
  return (
    named.length > 1 ||
    row.cells.length !== rows[last].cells.length ||
    columns.some((j) => !before.includes(j))
  );
}

/** The first rows of a table may lack numbers that the others have, as for a peak that was not found. */
const ROWS_TO_TRY = 4;

/** Whether row i is the header of a new table, below the one that runs from `start` to `last`. */
function opensTable(rows: readonly Row[], i: number, start: number, last: number): boolean {
  const row = rows[i];
  if (!rows.slice(i + 1, i + 3).some(hasNumber) || isComment(row, true)) return false;
  const isRepeat = ({ cells }: Row): boolean =>
    cells.length === row.cells.length && cells.every((cell, j) => cell === row.cells[j]);
  if (
    afterGap(rows, i) &&
    row.cells.filter(isWord).length > 2 &&
    rows.slice(start, Math.min(last, start + ROWS_TO_TRY)).some(isRepeat)
  )
    return true;
  return rows
    .slice(i + 1, i + 1 + ROWS_TO_TRY)
    .filter(hasNumber)
    .some((below, k) => (k === 0 || below.cells.length === row.cells.length) && heads(rows, i, below, last));
}

/** Whether a row below a table, and apart from it, states a setting or a figure and not a reading. */
function isAside(row: Row, pattern: readonly number[], width: number, beforeTable: boolean): boolean {
  const [first] = row.cells;
  if (row.cells.length !== width && isSentence(row)) return true;
  if (!pattern.some((j) => /\d/.test(String(row.cells[j] ?? ''))))
    return pattern[0] === 0 || filledWidth(row) <= pattern[0] || row.cells.length !== width;
  if (!isWord(first)) return false;
  if (isSetting(row) || summaryKindOf(String(first), () => []) === 'statistic') return true;
  return pattern[0] === 0 && (beforeTable || row.cells.length !== width);
}

/** Where a table's own rows end: before any last paragraphs that hold nothing but asides. */
function endOfTable(rows: readonly Row[], beforeTable: boolean): number {
  const sample = rows.slice(0, SAMPLED_ROWS).filter(hasNumber);
  if (sample.length === 0) return rows.length;
  const pattern = numericPattern(sample, 1);
  const typical = sample.find((row) => numberColumns(row).join() === pattern.join()) ?? sample[0];
  let end = beforeTable ? rows.findLastIndex(hasNumber) + 1 : rows.length;
  for (
    let i = end - 1;
    rows[i].line > typical.line && isAside(rows[i], pattern, typical.cells.length, beforeTable);
    i--
  )
    if (afterGap(rows, i)) end = i;
  return end;
}

/** Cuts a file where a plate stands, or a new header follows rows of numbers. `rest` is what lies below the last table. */
export function blocksOf(rows: readonly Row[]): { blocks: Block[]; rest: readonly Row[] } {
  const blocks: Block[] = [];
  let start = 0;
  let last = -1;
  const closeBefore = (i: number, beforeTable: boolean): void => {
    if (last < start) return;
    const end = start + endOfTable(rows.slice(start, i), beforeTable);
    blocks.push({ rows: rows.slice(start, end) });
    start = end;
    last = -1;
  };
  for (let i = 0; i < rows.length; i++) {
    const numeric = hasNumber(rows[i]);
    const plate = numeric && rows[i].cells.length >= 3 ? plateAt(rows, i) : undefined;
    if (plate) {
      closeBefore(i, true);
      blocks.push({ rows: rows.slice(start, i), plate });
      start = plate.end;
      i = plate.end - 1;
    } else if (numeric) last = i;
    else if (last >= start && opensTable(rows, i, start, last)) closeBefore(i, true);
  }
  closeBefore(rows.length, false);
  return { blocks, rest: rows.slice(start) };
}

const HEADING_ROWS = 3;

/** The last few of some titles, as one text. */
export const textOf = (rows: readonly Row[]): string =>
  rows
    .slice(-HEADING_ROWS)
    .map(({ cells }) =>
      cells
        .filter((cell) => cell !== '')
        .join(' ')
        .replace(/\s+/g, ' '),
    )
    .join(' / ');
