// A comma between digits may part two cells, as in `Tank 1,2510`, or be a decimal mark, as in `Freezer -18,5`.

import { isLabelName, looksLikeUnit } from '../../cell/names.ts';
import { looksNumeric } from '../../cell/number.ts';
import { quoted, remediable, TableError } from '../../contract/error.ts';
import { remedy } from '../../contract/remark.ts';
import type { ReadOptions, Separator } from '../../contract/table.ts';
import { givesWholeCells, hasKnownName, hasNumbers, headerOf } from './evidence.ts';
import type { SampledLine, Split } from './sample.ts';
import { splitPlain } from './split-plain.ts';

const wordsIn = ({ text }: SampledLine): string[] => splitPlain(text, ' ');

/** Whether every comma in these rows could belong to a number. */
export const commasCouldBeInNumbers = (rows: readonly SampledLine[]): boolean =>
  rows.every((row) => wordsIn(row).every((word) => !word.includes(',') || looksNumeric(word)));

/** Whether the commas of a header are only its punctuation, as in `Signal, mV` above `1,5`. */
export function isPunctuated(header: SampledLine, { rows }: Split): boolean {
  const names = splitPlain(header.text, ',');
  const isKnown = hasKnownName(names.slice(1)) || (isLabelName(names[0]) && !looksLikeUnit(names[1]));
  return !/,\S/.test(header.text) && !isKnown && commasCouldBeInNumbers(rows);
}

/** Whether the rows rule out that their commas part cells: by a leading zero, a space between numbers, a wide gap, or a number that has no comma. */
function rulesOutCells(lines: readonly SampledLine[], comma: Split): boolean {
  const { rows } = comma;
  const among = lines.slice(lines.indexOf(rows[0]), lines.indexOf(rows[rows.length - 1]));
  return (
    !givesWholeCells(comma) ||
    rows.some(({ text }) => /,0\d|,\d+ \d|\S\s{2,}[-+−]?\d+,/.test(text)) ||
    among.some(({ text }) => !text.includes(',') && looksNumeric(text.trim().replace(/.*\s/, '')))
  );
}

/** Whether the rows read as one name that is numbered in turn: `Tank 1`, `Tank 2`, `Tank 3`. */
function areNumberedInTurn(rows: readonly SampledLine[]): boolean {
  const labels = rows.map(({ text }) => text.match(/^(.*?)(\d+),/) ?? ['', '', '']);
  return labels.every(
    ([, stem, number], i) => stem === labels[0][1] && Number(number) === Number(labels[0][2]) + i,
  );
}

/** Whether the line right above the rows names the columns that spaces would give them. */
function isHeadedBetweenSpaces(lines: readonly SampledLine[], { rows }: Split): boolean {
  const above = lines[lines.indexOf(rows[0]) - 1];
  if (!above || above.text.includes(',')) return false;
  const names = wordsIn(above).filter((word) => !/^[[(]/.test(word));
  if (names.length !== wordsIn(rows[0]).length || names.some(looksNumeric)) return false;
  return hasKnownName(names) || (above.line === rows[0].line - 1 && !areNumberedInTurn(rows));
}

function twoReadings({ line, written }: SampledLine, other: Separator): TableError {
  const cells = (separator: Separator): string => splitPlain(written, separator).map(quoted).join(' and ');
  const name = other === '' ? 'none' : 'space';
  return remediable(
    new TableError(
      'AMBIGUOUS_NUMBER',
      `Line ${line}: ${quoted(written.trim())} could be ${cells(',')}, or ${cells(other)}. A header that names each column would settle it.`,
      line,
    ),
    remedy({ separator: 'comma' }, 'The comma may part the cells.'),
    remedy({ separator: name }, 'Or it may belong to the number.'),
  );
}

/**
 * The separator of rows whose commas could all belong to numbers, and which no header has proved. `likeliest` stands
 * if neither reading gives enough numbers. Throws `AMBIGUOUS_NUMBER` if both remain.
 */
export function commaOrSpaces(
  lines: readonly SampledLine[],
  comma: Split,
  likeliest: Separator,
  { numericColumns = 2, decimal }: ReadOptions,
): Separator {
  const { rows } = comma;
  const isBare = rows.every((row) => wordsIn(row).length === 1);
  // Without a header, `1,5` gives two columns of numbers, between which the user is asked to choose.
  if (isBare && !headerOf(lines, comma)) return likeliest;
  const spaces = isBare ? '' : likeliest.startsWith(' ') ? likeliest : ' ';
  const serves = (separator: Separator): boolean => hasNumbers(rows, separator, numericColumns);
  if (!serves(spaces)) return serves(',') ? ',' : likeliest;
  if (!serves(',') || rulesOutCells(lines, comma) || isHeadedBetweenSpaces(lines, comma)) return spaces;
  if (decimal) return decimal === ',' ? spaces : ',';
  throw twoReadings(rows[0], spaces);
}
