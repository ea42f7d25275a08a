import { looksNumeric } from '../../cell/number.ts';
import type { Separator } from '../../contract/table.ts';
import { givesWholeCells } from './evidence.ts';
import type { SampledLine, Split } from './sample.ts';
import { splitPlain } from './split-plain.ts';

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
  const body = lines.slice(first, lines.findLastIndex((line) => /^\P{L}|\d$/u.test(line)) + 1);
  if (first < 0 || body.filter(looksNumeric).length < 0.8 * body.length) return false;
  const header = lines[first - 1];
  if (header !== undefined) return separator === ',' ? !header.includes(',') : true;
  return lines.some((line) => splitPlain(line, separator).length === 1 || /,0\d/.test(line));
}

/** The separator that best explains the rows of numbers, whatever stands above them. `splits` are in the order of preference. */
export function likeliestSeparator(
  sample: readonly SampledLine[],
  splits: readonly Split[],
  numericColumns: number,
): Separator {
  const lines = sample.map(({ text }) => text.trim());
  const scores = new Map(splits.map(({ separator, score }) => [separator, score]));
  const score = (separator: Separator): number => scores.get(separator) ?? 0;
  if (commasAreDecimal(lines, score(' '))) scores.delete(',');
  for (const split of splits.filter(({ separator }) => !separator.startsWith(' ')))
    if (score('  ') >= split.score && !givesWholeCells(split)) scores.delete(split.separator);
  if (score('  ') < score(' ')) scores.delete('  ');
  const best = Math.max(...scores.values());
  // A stray `Points: 18` above one column of numbers does not make spaces a separator.
  const alone = lines.filter((line) => looksNumeric(line) && !/[, ]/.test(line)).length;
  if (best === 0 || (numericColumns < 2 && alone > 5 * best)) return '';
  // Tabs and semicolons are rarely there by chance, so they need less evidence than commas and spaces.
  const chosen =
    [...scores.keys()].find(
      (separator) => score(separator) >= best / 2 || (separator === ';' && score(';') >= best / 6),
    ) ?? '';
  return numericColumns < 2 && isOneColumn(lines, chosen) ? '' : chosen;
}
