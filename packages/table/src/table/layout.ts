import { isComment } from '../cell/comment.ts';
import { splitUnit, unitIn } from '../cell/names.ts';
import { hasNoValue, isEitherWay, looksNumeric, markOf, parseNumber } from '../cell/number.ts';
import { signColumns } from '../cell/plus-minus.ts';
import { skippedNote } from '../cell/skipped.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { note, remedy, withNotes } from '../contract/remark.ts';
import type { Column, DecimalMark, ReadOptions, Row, Separator, Table } from '../contract/table.ts';
import { withReferences } from './find-column.ts';
import { findStart, SAMPLED_ROWS, type Start } from './header.ts';

interface Tally {
  numbers: number;
  texts: number;
  percentages: number;
  /** A bare zero is zero per cent too. */
  zeros: number;
  '.': number;
  ',': number;
  /** Cells such as `1,234`, and the largest of the other numbers. */
  doubtful: string[];
  largest: number;
}

function tally(rows: readonly Row[], j: number): Tally {
  const count: Tally = {
    numbers: 0,
    texts: 0,
    percentages: 0,
    zeros: 0,
    '.': 0,
    ',': 0,
    doubtful: [],
    largest: 0,
  };
  for (const { cells } of rows) {
    const cell = cells[j] ?? '';
    if (!looksNumeric(cell)) {
      if (!hasNoValue(cell)) count.texts++;
      continue;
    }
    count.numbers++;
    if (typeof cell === 'string' && /^[^±]*\d ?%$/.test(cell) && !/\+\/?-/.test(cell)) count.percentages++;
    else if (cell === 0 || cell === '0') count.zeros++;
    const value = typeof cell === 'string' ? cell.replace(/ ?(?:[%±(]|\+\/?-).*/, '') : cell;
    const mark = markOf(value);
    if (mark) count[mark]++;
    if (isEitherWay(value)) count.doubtful.push(String(value));
    else count.largest = Math.max(count.largest, Math.abs(parseNumber(value, mark ?? '.')));
  }
  return count;
}

const majority = (points: number, commas: number): DecimalMark | undefined =>
  points + commas === 0 ? undefined : commas > points ? ',' : '.';

/** A column's own evidence decides, then that of the others. */
function decimalOf(
  own: Tally,
  all: readonly Tally[],
  separator: Separator | undefined,
): DecimalMark | undefined {
  const [points, commas] = (['.', ','] as const).map((mark) =>
    all.reduce((sum, other) => sum + (other.numbers >= other.texts ? other[mark] : 0), 0),
  );
  const found =
    majority(own['.'], own[',']) ?? (points > 0 && commas > 0 ? undefined : majority(points, commas));
  // Semicolons suggest a locale in which 1.234 is over a thousand; elsewhere a point is taken for a decimal point.
  if (!found)
    return separator !== ';' && commas === 0 && own.doubtful.every((cell) => cell.includes('.'))
      ? '.'
      : undefined;
  // One 1,682 among 0.5 and 1.69 is more likely a slip than a thousand times larger.
  const grouped = own.doubtful
    .filter((cell) => !cell.includes(found))
    .map((cell) => Math.abs(parseNumber(cell, found)));
  return grouped.length > 0 && own.largest > 0 && grouped.every((value) => value > 100 * own.largest)
    ? undefined
    : found;
}

/** For each column, the text above it in a row of headings. A heading spans the empty cells to its right. */
function headingsIn(row: Row | undefined, width: number): (string | undefined)[] {
  const cells = (row?.cells ?? []).map(String);
  if (cells.filter(Boolean).length < 2) return [];
  let heading: string | undefined;
  return Array.from({ length: width }, (_, j) => {
    heading = cells[j] || heading;
    return heading;
  });
}

/** `headings` is the row right above the header, or above the data if there is none. */
export function columnsOf(
  start: Pick<Start, 'header' | 'units' | 'width'> & { readonly headings?: Row },
  rows: readonly Row[],
  separator: Separator | undefined,
  decimal: DecimalMark | undefined,
  remarks: TableRemark[],
): Column[] {
  const { header, units, width } = start;
  if (header && separator?.startsWith(' ') && header.cells.length !== width) {
    throw new TableError(
      'MALFORMED_ROW',
      `Line ${header.line}: the header has ${header.cells.length} words for ${width} columns. Put two spaces between names, or quotes round those with spaces.`,
      header.line,
    );
  }
  const tallies = Array.from({ length: header?.cells.length ?? width }, (_, j) => tally(rows, j));
  const headings = headingsIn(start.headings, tallies.length);
  const signs = signColumns(rows.slice(0, SAMPLED_ROWS));
  const columns = tallies.map((own, index): Column => {
    const text = String(header?.cells[index] ?? '').replace(/\s+/g, ' ');
    const { name, unit } = splitUnit(text);
    const mark = decimal ?? decimalOf(own, tallies, separator);
    const grouped = mark && !decimal && own.doubtful.find((cell) => !cell.includes(mark));
    if (grouped)
      remarks.push(
        note(
          `In column ${index + 1}, ${quoted(grouped)} was read as ${parseNumber(grouped, mark)}.`,
          remedy(
            { decimal: mark === '.' ? 'comma' : 'point' },
            'If that is wrong, the decimal mark is the other one.',
          ),
        ),
      );
    const numeric = own.numbers > 0 && own.numbers >= own.texts;
    return {
      index,
      header: text,
      name,
      unit:
        unitIn(units?.cells[index] ?? '') ??
        unit ??
        (numeric && own.percentages > 0 && own.percentages + own.zeros === own.numbers ? '%' : undefined),
      numeric,
      decimal: mark,
      ...(headings[index] && { heading: headings[index] }),
      ...(signs.includes(index - 1) && { uncertaintyOf: index - 2 }),
    };
  });
  return withReferences(columns);
}

/** A table, with what was found on the way to it. Its notes do not yet speak of the rows `above`. */
export interface LaidOut extends Table {
  readonly header: Row | undefined;
  readonly above: readonly Row[];
  /** Whether `#1` in its first column is a label. */
  readonly labelled: boolean;
}

/** The table among some rows. */
export function layOut(all: readonly Row[], separator: Separator | undefined, options: ReadOptions): LaidOut {
  const start = findStart(all, separator, options.numericColumns ?? 2);
  const { first, header, units, labelled } = start;
  const above = all.slice(0, first).filter(({ line }) => line !== header?.line && line !== units?.line);
  const below = all.slice(first).filter(({ line }) => line !== header?.line);
  const rows = below.filter((row) => !isComment(row, labelled));
  const remarks = skippedNote(
    below.filter((row) => isComment(row, labelled)),
    'commented out',
  );
  const headings = above.find(({ line }) => line === (header ?? rows[0])?.line - 1);
  return {
    columns: columnsOf({ ...start, headings }, rows, separator, options.decimal, remarks),
    separator,
    ...withNotes(remarks),
    rows,
    header,
    above,
    labelled,
  };
}
