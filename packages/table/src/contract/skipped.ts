import { listed, quoted } from './error.ts';
import type { TableRemark } from './remark.ts';
import { note } from './remark.ts';
import type { Row } from './table.ts';

/** A note of rows that were left out, with the start of the first. */
export function skippedNote(rows: readonly Row[], why: string): TableRemark[] {
  if (rows.length === 0) return [];
  const lines = [...new Set(rows.map(({ line }) => line))];
  const start = rows[0].cells.filter((cell) => cell !== '').join(' ');
  return [
    note(
      `Skipped line${lines.length > 1 ? 's' : ''} ${listed(lines)}, ${why}: ${quoted(start)}${rows.length > 1 ? ', …' : '.'}`,
    ),
  ];
}
