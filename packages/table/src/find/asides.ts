// The lines of a file of readings that are not readings: notes among them, and notes and totals below them.

import { isNoResult, isWord, looksNumeric } from '../cell/number.ts';
import { isSentence, isSetting } from '../cell/prose.ts';
import { skippedNote } from '../cell/skipped.ts';
import { summaryKindOf } from '../cell/summary-words.ts';
import type { TableRemark } from '../contract/remark.ts';
import type { Row } from '../contract/table.ts';

/** A footer is no longer than this. */
const MOST_FOOTER_ROWS = 50;

const NOTE_WORD =
  /^(?:notes?|comments?|remarks?|operator|analyst|date|instrument|method|signed|signature)\b ?:?$/i;

const hasOnlyFirstCell = ({ cells }: Row): boolean => cells.every((cell, j) => j === 0 || cell === '');

/** Whether a row is a line of prose: no number, nothing beside its first cell, and more words than a label has. */
const isProse = (row: Row): boolean =>
  isWord(row.cells[0]) && hasOnlyFirstCell(row) && /[:=]|(?:\S+\s+){3}|^end\b/i.test(String(row.cells[0]));

/** Whether spaces have cut a line of prose into cells. */
const isCutUp = (row: Row): boolean =>
  isSentence(row) && (isSetting(row) || /^end$/i.test(String(row.cells[0])));

const saysNoResult = ({ cells }: Row): boolean => cells.some(isNoResult);
const hasReading = (row: Row): boolean => row.cells.some(looksNumeric) || saysNoResult(row);

function isSummary({ cells }: Row, beside: boolean): boolean {
  const label = cells.find(isWord);
  const kind = label === undefined ? undefined : summaryKindOf(String(label), () => []);
  return kind !== undefined && (kind !== 'doubtful' || beside);
}

/** Where the footer of some rows starts. Once a note or a total has begun it, any line with no reading goes on with it. */
function startOfFooter(rows: readonly Row[]): number {
  const earliest = Math.max(0, rows.length - MOST_FOOTER_ROWS);
  const tail = rows.slice(earliest);
  const hasSummary = tail.some((row) => isSummary(row, false));
  let start = tail.length;
  for (let i = tail.length - 1; i >= 0; i--) {
    const row = tail[i];
    const label = row.cells.find(isWord);
    // "Total" on many rows is a kind of sample.
    const sumsUp =
      isSummary(row, hasSummary) && tail.filter(({ cells }) => cells.includes(label ?? '')).length === 1;
    if (!sumsUp && hasReading(row)) break;
    if (sumsUp || isProse(row) || NOTE_WORD.test(String(row.cells[0])) || isCutUp(row)) start = i;
  }
  return earliest + start;
}

/** Where the readings end among some rows, which follow `passed` others. Nothing is summed up from fewer than two. */
export const endOfReadings = (rows: readonly Row[], passed: number): number =>
  Math.max(startOfFooter(rows), rows.slice(0, Math.max(0, 2 - passed)).findLastIndex(hasReading) + 1);

/**
 * Leaves out the notes among the rows, and holds back what may be a footer until a reading follows it. What is left
 * out goes into the remarks.
 */
export async function* withoutAsides(
  batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
  remarks: TableRemark[],
): AsyncGenerator<readonly Row[]> {
  const notes: Row[] = [];
  const isData = (row: Row): boolean => {
    // A line with a separator after its text is a sample with a long label and no reading.
    if (row.cells.length > 1 || !isProse(row) || notes.length >= MOST_FOOTER_ROWS) return true;
    notes.push(row);
    return false;
  };
  let held: readonly Row[] = [];
  let passed = 0;
  for await (const batch of batches) {
    const rows = held.length > 0 ? [...held, ...batch] : batch;
    const end = endOfReadings(rows, passed);
    held = rows.slice(end);
    passed += end;
    yield rows.slice(0, end).filter(isData);
  }
  remarks.push(...skippedNote(notes, 'a note among the readings'), ...skippedNote(held, 'below the table'));
}
