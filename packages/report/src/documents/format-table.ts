import type { TextTable } from '../tables/text-table.ts';
import { oneLine } from '../words/wording.ts';

/** A table as aligned lines of plain text. */
export function formatTable({ head, rows, wordy }: TextTable): string {
  const all = [head, ...rows].map((row) => row.map(oneLine));
  const widths = head.map((_, j) => all.reduce((width, row) => Math.max(width, row[j].length), 0));
  return all
    .map((row) =>
      `  ${row.map((cell, j) => (wordy.includes(j) ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('  ')}`.trimEnd(),
    )
    .join('\n');
}
