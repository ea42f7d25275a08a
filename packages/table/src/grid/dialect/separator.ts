import { isLabelName } from '../../cell/names.ts';
import type { ReadOptions, Separator } from '../../contract/table.ts';
import { commaOrSpaces, commasCouldBeInNumbers, isPunctuated } from './comma.ts';
import { accountsFor, givesWholeCells, hasNumbers, headerOf } from './evidence.ts';
import { likeliestSeparator } from './likeliest.ts';
import type { SampledLine, Split } from './sample.ts';
import { sampleOf, splitOf } from './sample.ts';
import { splitPlain } from './split-plain.ts';

const BY_PRIORITY: readonly Separator[] = ['\t', ';', '|', ',', '  ', ' '];

const wordsPerCell = ({ text }: SampledLine): string =>
  splitPlain(text, '  ')
    .map((cell) => cell.split(' ').length)
    .join();

/**
 * Whether wide gaps part the columns, and single spaces only the words of labels such as `Tank 1`. A header says so by
 * having its words in other places, or by naming the labels. Without one, the labels must not all end in a fraction.
 */
function isAligned(wide: Split, spaced: Split, header: SampledLine | undefined): boolean {
  const first = header?.line ?? wide.rows[0].line - 1;
  const isNarrow = (row: SampledLine): boolean =>
    row.line > first && !wide.rows.includes(row) && /\d\s*$/.test(row.text);
  // One row whose long number has closed its gap would be lost.
  if (spaced.rows.some(isNarrow) || (!header && spaced.rows[0].line === first)) return false;
  if (wide.width === spaced.width) return true;
  if (header)
    return (
      wordsPerCell(header) !== wordsPerCell(wide.rows[0]) || isLabelName(splitPlain(header.text, '  ')[0])
    );
  return !wide.rows.every(({ text }) => / -?\d*[.,]\d+$/.test(splitPlain(text, '  ')[0]));
}

/** A separator is proved by a header that has it. Against spaces a tab needs none, since no label holds one. */
function isProved(
  lines: readonly SampledLine[],
  split: Split,
  rival: Split,
  numericColumns: number,
): boolean {
  const { separator, rows } = split;
  if (separator === ' ' || rows.length === 0 || !givesWholeCells(split) || !accountsFor(split, rival.rows))
    return false;
  const header = headerOf(lines, split);
  if (separator === '  ')
    return (
      rival.separator === ' ' &&
      hasNumbers(rows, separator, numericColumns) &&
      isAligned(split, rival, header)
    );
  if (header) return separator !== ',' || !isPunctuated(header, split);
  const partsCells = ({ text }: SampledLine): boolean => text.trim().includes('\t');
  return separator === '\t' && rival.separator.startsWith(' ') && rows.every(partsCells);
}

/**
 * Finds the separator from the first lines of a file, which follow `linesBefore` others. Throws `AMBIGUOUS_NUMBER`
 * if two separators would give different numbers, and nothing tells which is meant.
 */
export function detectSeparator(
  head: readonly string[],
  linesBefore: number,
  options: ReadOptions,
): Separator {
  const lines = sampleOf(head, linesBefore);
  const splits = BY_PRIORITY.map((separator) => splitOf(lines, separator));
  const { numericColumns = 2 } = options;
  const likeliest = likeliestSeparator(lines, splits, numericColumns);
  const rival = splits.find(({ separator }) => separator === likeliest);
  if (!rival) return likeliest;
  const proved = splits.find((split) => isProved(lines, split, rival, numericColumns));
  if (proved) return proved.separator;

  const comma = splits[BY_PRIORITY.indexOf(',')];
  const isInDoubt =
    (likeliest === ',' || likeliest.startsWith(' ')) &&
    comma.rows.length > 0 &&
    accountsFor(comma, rival.rows) &&
    commasCouldBeInNumbers(comma.rows);
  return isInDoubt ? commaOrSpaces(lines, comma, likeliest, options) : likeliest;
}
