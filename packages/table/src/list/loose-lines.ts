// Lines that are typed one by one. Unlike the rows of a file, they need not be alike.

import { hasNoValue, isEitherWay, looksNumeric, markOf } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { DecimalMark, Separator } from '../contract/table.ts';
import { masked } from '../grid/dialect/sample.ts';
import { detectSeparator } from '../grid/dialect/separator.ts';
import { splitPlain } from '../grid/dialect/split-plain.ts';
import { createRowSplitter } from '../grid/records.ts';
import type { ListedReading } from './listed-reading.ts';
import { listedReading, numbersIn } from './listed-reading.ts';

/** A line whose label has been parted from its reading. */
interface Parted {
  readonly label: string;
  readonly written: string;
  readonly problem?: string;
}

function cellsOf(line: string, separator: Separator): string[] {
  try {
    return createRowSplitter(separator, 0)([line], true)[0]?.cells.map(String) ?? [''];
  } catch {
    // A quotation mark that is not closed is then only a character.
    return splitPlain(line, separator);
  }
}

/** The decimal mark that some readings use, if they use one alone. */
function markAmong(readings: readonly string[]): DecimalMark | undefined {
  const marks = (['.', ','] as const).filter((mark) => readings.some((each) => each.includes(mark)));
  return marks.length === 1 ? marks[0] : undefined;
}

/** `mark` is that of the readings. A first cell with only the other one, such as 1.1 beside 0,512, is a label. */
function fromCells(cells: readonly string[], mark: DecimalMark | undefined): Parted {
  const before = cells.slice(0, -1).filter(Boolean);
  const hasOthers = before.some(
    (cell, j) => looksNumeric(cell) && (j > 0 || (mark ? cell.includes(mark) : /[.,]/.test(cell))),
  );
  return {
    label: before.join(' '),
    written: cells[cells.length - 1],
    problem: hasOthers
      ? 'The line has several numbers. Give a label and one reading, such as 0.7 or 0.7 +- 0.004.'
      : undefined,
  };
}

/** A label and then a reading after white space. A whole number after one space may as well be the end of the label. */
function afterSpace(line: string): Parted | undefined {
  const [, label, written] =
    line
      .trim()
      .replace(/\s"([^"]*)"$/, ' $1')
      .match(/^(.*?[^\s±])\s+([-+−]?[.,]?\d\S*(?: ?(?:±|\+\/?-) ?\S+)?)$/) ?? [];
  const isApart = /\s\s\S+$/.test(line.trim()) || /^".*"$/.test(label ?? '');
  return label && looksNumeric(written) && (isApart || /[.,±(]|\+\/?-/.test(written))
    ? { label: cellsOf(label, '')[0], written }
    : undefined;
}

/** Whether a line has a label, and no separator that is beyond doubt. */
const isOpen = (line: string): boolean =>
  !/[\t;|]/.test(line) && /\p{L}|\d-\d|^#/u.test(line) && !looksNumeric(line.trim());

/** What the lines that have a label and a comma say together of that comma; `undefined` if it may be either thing. */
function separatorAmong(lines: readonly string[]): Separator | undefined {
  try {
    return (
      detectSeparator(
        lines.map(masked).filter((line) => isOpen(line) && line.includes(',')),
        0,
        { numericColumns: 1 },
      ) || undefined
    );
  } catch (error) {
    if (error instanceof TableError) return undefined;
    throw error;
  }
}

function parted(line: string, among: Separator | undefined, mark: DecimalMark | undefined): Parted {
  const unquoted = masked(line);
  const spaced = afterSpace(line);
  // A label may hold one of these signs itself, and the cell after it is then no number.
  const certain = (['\t', ';', '|'] as const)
    .filter((separator) => unquoted.includes(separator))
    .map((separator) => fromCells(cellsOf(line, separator), mark));
  const found = certain.find(({ written }) => looksNumeric(written) || hasNoValue(written));
  if (found) return found;
  if (looksNumeric(unquoted.trim()) || !/[^\d\s.,]/.test(line))
    return { label: '', written: cellsOf(line, '')[0] };
  // A label that is quoted, or has a wide gap after it, ends there.
  if (spaced && /^"text"\s|\s\s\S+$/.test(unquoted.trim()) && !/,\s+\S+$/.test(unquoted.trim()))
    return spaced;
  if (!unquoted.includes(',')) return spaced ?? certain[0] ?? { label: '', written: line.trim() };
  const [label, ...rest] = cellsOf(line, ',');
  // Only the first comma parts the cells, so that the reading may have a decimal comma.
  const byComma = { label, written: rest.join(',') };
  if (!looksNumeric(byComma.written) && !hasNoValue(byComma.written)) return spaced ?? certain[0] ?? byComma;
  if (!spaced?.written.includes(',') || spaced.label.includes(',')) return byComma;

  if (among !== undefined) return among === ',' ? byComma : spaced;
  const problem = `The reading could be ${spaced.written}, or ${byComma.written} with the label ${quoted(label)}. Put a tab or a semicolon after the label, or a header above the lines.`;
  return { label: '', written: line.trim(), problem };
}

const lastCellOf = (line: string): string => line.replace(/^.*[\t;|]/, '').trim();

const cellCount = (line: string): number => masked(line).split(/[\t;|]/).length;

/**
 * The lines without the empty cells at their ends. Such a cell is kept where it may be a missing reading: other lines
 * have a reading in its place, and what stands before it could be a label like theirs.
 */
function withoutEmptyEnds(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.replace(/[\t;| ]+$/, ''));
  const width = trimmed.reduce((most, line) => Math.max(most, cellCount(line)), 1);

  const labelsAreNumbers = trimmed.some(
    (line) => cellCount(line) === width && looksNumeric(lastCellOf(line.replace(/[\t;|][^\t;|]*$/, ''))),
  );
  const endsInReading = (line: string): boolean =>
    looksNumeric(lastCellOf(line)) &&
    (cellCount(line) === width || (!labelsAreNumbers && /[.,]/.test(lastCellOf(line))));
  return lines.map((line, i) => (endsInReading(trimmed[i]) ? trimmed[i] : line));
}

/** `decimal` settles a number such as 1,234 if the other readings do not. */
export function looseReadings(given: readonly string[], decimal: DecimalMark): ListedReading[] {
  const lines = withoutEmptyEnds(given);
  const among = separatorAmong(lines);
  const mark = markAmong(lines.map(lastCellOf).filter(looksNumeric));
  const all = lines.map((line) => parted(line, among, mark));
  const proved = new Set(
    all.flatMap(({ written }) => numbersIn(written).flatMap((digits) => markOf(digits) ?? [])),
  );
  const usual = proved.size === 1 ? [...proved][0] : decimal;
  return all.map(({ label, written, problem }) => {
    if (problem) return { label: label || written, reading: '', problem };
    const isUsual = numbersIn(written).some((digits) => isEitherWay(digits) && digits.includes(usual));
    return listedReading(label, written, isUsual ? usual : undefined);
  });
}
