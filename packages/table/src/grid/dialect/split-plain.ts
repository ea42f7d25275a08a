import type { Separator } from '../../contract/table.ts';

/** The cells of a line that has no quotes. */
export function splitPlain(line: string, separator: Separator): string[] {
  if (separator === '') return [line.trim()];
  if (separator === ' ') return line.trim().split(/[ \t]+/);
  if (separator === '  ') return line.trim().split(/[ \t]{2,}|\t/);
  // For short lines this is quicker than `split`. A list that grew would take room for seventeen cells.
  let count = 1;
  for (let at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) count++;
  const cells = new Array<string>(count);
  for (let j = 0, start = 0; j < count; j++) {
    const end = j < count - 1 ? line.indexOf(separator, start) : line.length;
    cells[j] = line.slice(start, end).trim();
    start = end + 1;
  }
  return cells;
}
