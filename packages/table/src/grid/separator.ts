import { looksNumeric } from '../cell/number.ts';
import type { Separator } from '../contract/table.ts';

const BY_PRIORITY: readonly Separator[] = ['\t', ';', '|', ',', '  ', ' '];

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

/** How well a separator explains the lines: the rows of its commonest width, those with two numbers counting most. */
function scoreOf(lines: readonly string[], separator: Separator): number {
  const byWidth = new Map<number, number>();
  for (const line of lines) {
    const cells = splitPlain(line, separator);
    const others = cells.filter((cell) => !looksNumeric(cell));
    const numbers = cells.length - others.length;
    const leavesSeparators = separator.startsWith(' ') && others.some((cell) => /[,;|]/.test(cell));
    if (cells.length < 2 || numbers === 0 || leavesSeparators) continue;
    byWidth.set(cells.length, (byWidth.get(cells.length) ?? 0) + (numbers > 1 ? 1 : 0.2));
  }
  return Math.max(0, ...byWidth.values());
}

/** Whether the commas in these lines are all decimal marks between white space, as in `0,5  1,25`. */
function commasAreDecimal(lines: readonly string[], spaced: number): boolean {
  const rows = lines.filter((line) => splitPlain(line, ',').some(looksNumeric));
  return (
    spaced >= 1 &&
    rows.every(
      (line) =>
        /\S\s+\S/.test(line) &&
        splitPlain(line, ' ').every((cell) => !cell.includes(',') || looksNumeric(cell)),
    )
  );
}

/** Whether this is one column of numbers with commas or spaces in them, under a header that has none. */
function isOneColumn(lines: readonly string[], separator: Separator): boolean {
  const first = lines.findIndex(looksNumeric);
  if (first < 0 || lines.slice(first).filter(looksNumeric).length < 0.8 * (lines.length - first))
    return false;
  const header = lines[first - 1];
  if (header !== undefined) return separator === ',' ? !header.includes(',') : true;
  return lines.some((line) => splitPlain(line, separator).length === 1 || /,0\d/.test(line));
}

/** Finds the separator from the first lines of a file, whatever its decimal mark. */
export function detectSeparator(head: readonly string[], numericColumns: number): Separator {
  const lines = head
    .map((line) =>
      line
        .slice(0, 2000)
        .replace(/"([^"]*)"/g, (_, inner: string) => (looksNumeric(inner.trim()) ? '0' : 'text')),
    )
    .filter((line) => line.trim() !== '' && !/^\s*(?:#\D|\/\/|%)/.test(line));
  const scores = new Map(BY_PRIORITY.map((separator) => [separator, scoreOf(lines, separator)]));
  const score = (separator: Separator): number => scores.get(separator) ?? 0;
  if (commasAreDecimal(lines, score(' '))) scores.delete(',');
  if (score('  ') < score(' ')) scores.delete('  ');
  const best = Math.max(...scores.values());
  // A stray `Points: 18` above one column of numbers does not make spaces a separator.
  const alone = lines.filter((line) => looksNumeric(line.trim()) && !/[, ]/.test(line.trim())).length;
  if (best === 0 || (numericColumns < 2 && alone > 5 * best)) return '';
  // Tabs and semicolons are rarely there by chance, so they need less evidence than commas and spaces.
  const chosen =
    BY_PRIORITY.find(
      (separator) => score(separator) >= best / 2 || (separator === ';' && score(';') >= best / 6),
    ) ?? '';
  return numericColumns < 2 &&
    isOneColumn(
      lines.map((line) => line.trim()),
      chosen,
    )
    ? ''
    : chosen;
}
