// What the header and the cells say for or against a separator.
import { isLabelName, isRecognised } from '../../cell/names.ts';
import { looksNumeric } from '../../cell/number.ts';
import type { Separator } from '../../contract/table.ts';
import type { SampledLine, Split } from './sample.ts';
import { splitPlain } from './split-plain.ts';

/** Whether a cell is several cells that another separator would part, such as `5  12` or `1.5,`. */
function isSeveralCells(cell: string, separator: Separator): boolean {
  if (looksNumeric(cell)) return false;
  const pieces = cell.split(separator === ',' ? /\s+/ : /\s+|,/);
  return (
    /[,;|]$|\t|^"text"\s|\s\s[-+−]?[\d.]+$/.test(cell) ||
    (pieces.slice(-2).filter(looksNumeric).length === 2 && pieces.every(looksNumeric))
  );
}

/** Whether a separator gives most of its rows cells that could have been meant as they stand. */
export function givesWholeCells({ separator, rows }: Split): boolean {
  const broken = rows.filter(({ text }) =>
    splitPlain(text, separator).some((cell) => isSeveralCells(cell, separator)),
  );
  return broken.length < rows.length / 2;
}

/** The line of names right above a split's rows, if it has as many cells as they have. It may be their row of units. */
export function headerOf(
  lines: readonly SampledLine[],
  { separator, rows, width }: Split,
): SampledLine | undefined {
  const above = lines[lines.indexOf(rows[0]) - 1];
  const cells = above ? splitPlain(above.text, separator) : [];
  return cells.length === width && cells.some((cell) => /\p{L}/u.test(cell)) ? above : undefined;
}

/** Whether some names are known ones, which a title would not have. */
export const hasKnownName = (names: readonly string[]): boolean =>
  names.some((name) => isLabelName(name) || isRecognised(name));

/** Whether a split takes for data most of the lines that its rival does. A rival with only a title or two to show needs no answer. */
export function accountsFor({ rows }: Split, rival: readonly SampledLine[]): boolean {
  const own = new Set(rows);
  const shared = rival.filter((line) => own.has(line)).length;
  return shared >= rival.length / 2 || (rival.length <= 2 && rows.length >= rival.length);
}

/** Whether a separator gives some of these rows so many numbers. */
export const hasNumbers = (rows: readonly SampledLine[], separator: Separator, count: number): boolean =>
  rows.some(({ text }) => splitPlain(text, separator).filter(looksNumeric).length >= count);
