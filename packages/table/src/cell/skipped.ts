import { listed, quoted } from '../contract/error.ts';
import { note, type TableRemark } from '../contract/remark.ts';
import type { Row } from '../contract/table.ts';
import { isComment } from './comment.ts';

/** A note of rows that were left out, with the start of the first. It is routine if all are comments; `#3` may have been a label. */
export function skippedNote(rows: readonly Row[], why: string): TableRemark[] {
  if (rows.length === 0) return [];
  const lines = [...new Set(rows.map(({ line }) => line))];
  const start = rows[0].cells.filter((cell) => cell !== '').join(' ');
  const skipped = note(
    `Skipped line${lines.length > 1 ? 's' : ''} ${listed(lines)}, ${why}: ${quoted(start)}${rows.length > 1 ? ', …' : '.'}`,
  );
  return [rows.every((row) => isComment(row, true)) ? { ...skipped, isRoutine: true } : skipped];
}
