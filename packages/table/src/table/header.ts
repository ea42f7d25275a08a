import { folded } from '../cell/folded.ts';
import { isLabelName, isRecognised, looksLikeUnit, splitUnit } from '../cell/names.ts';
import { isWord, looksNumeric, parseNumber } from '../cell/number.ts';
import { TableError } from '../contract/error.ts';
import type { Row, Separator } from '../contract/table.ts';

/** Where the table starts among the rows of a file. */
export interface Start {
  /** The index of the first row of data. */
  readonly first: number;
  readonly header: Row | undefined;
  readonly units: Row | undefined;
  readonly width: number;
  /** Whether the first column holds labels, among which `#1` is not a comment. */
  readonly labelled: boolean;
}

export const SAMPLED_ROWS = 1000;

/** Whether a row is a comment. A spreadsheet's error value, and a label such as `#3`, are not. */
export function isComment({ cells: [first] }: Row, labelled: boolean): boolean {
  if (
    typeof first !== 'string' ||
    !(first.startsWith('#') || first.startsWith('//') || first.startsWith('% '))
  )
    return false;
  return !/^#(?:N\/A|[A-Z/0]+[!?])$/.test(first) && !(labelled && /^# ?\d+$/.test(first));
}

function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].reduce<[T, number] | undefined>(
    (best, entry) => (best && best[1] > entry[1] ? best : entry),
    undefined,
  )?.[0];
}

/** The columns in which the typical row of data has its numbers. */
export function numericPattern(rows: readonly Row[], wanted: number): number[] {
  const patterns = rows
    .map(({ cells }) => cells.flatMap((cell, j) => (looksNumeric(cell) ? [j] : [])))
    .filter((pattern) => pattern.length > 0);
  const wide = patterns.filter((pattern) => pattern.length >= wanted);
  const pattern = commonest((wide.length > 0 ? wide : patterns).map(String));
  if (pattern) return pattern.split(',').map(Number);
  const problem =
    rows.length === 0
      ? 'The file is empty'
      : rows.length === 1
        ? 'The file has a header but no data'
        : `No numbers were found in the file; its last row starts "${String(rows.at(-1)?.cells[0]).slice(0, 40)}"`;
  throw new TableError('NO_DATA', `${problem}. Give a table with a row of numbers for each reading.`);
}

/** In space-aligned text a unit in brackets, or the number in `rep 1`, is split from its name. Joins them again. */
function rejoined(row: Row, width: number, separator: Separator | undefined): Row {
  if (!separator?.startsWith(' ') || row.cells.length === width) return row;
  // A word that introduces the names, such as `Values:`, has no column.
  if (row.cells.length === width + 1 && String(row.cells[0]).endsWith(':'))
    return { line: row.line, cells: row.cells.slice(1) };
  const words = row.cells.join(' ').split(' ');
  const joined = words.reduce<string[]>((cells, word, i) => {
    if (i > 0 && /^(?:[[(]|\d{1,2}$)/.test(word) && /^[^\d[(+-]/.test(cells[cells.length - 1]))
      cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
    return cells;
  }, []);
  return (
    [words, joined].map((cells) => ({ line: row.line, cells })).find(({ cells }) => cells.length === width) ??
    row
  );
}

function uncommented({ line, cells }: Row, width: number): Row {
  const first = String(cells[0]).replace(/^(?:#+|\/\/|%)\s*/, '');
  return {
    line,
    cells: first === '' ? cells.slice(cells.length === width ? 0 : 1) : [first, ...cells.slice(1)],
  };
}

/** Whether a row's numbers are names, such as wavelengths: whole, rising, and unlike the numbers below them. */
function numbersAreNames(row: Row, below: Row | undefined, pattern: readonly number[]): boolean {
  const columns = pattern.filter((j) => looksNumeric(row.cells[j] ?? ''));
  const numbers = columns.map((j) => parseNumber(row.cells[j], '.'));
  if (!numbers.every((value, k) => Number.isInteger(value) && !(value <= numbers[k - 1]))) return false;
  const isWhole = (j: number): boolean => Number.isInteger(parseNumber(below?.cells[j] ?? '', '.'));
  return (
    row.cells.some((cell) => isLabelName(String(cell)) || folded(cell) === 'well') ||
    (columns.length > 1 && !columns.some(isWhole))
  );
}

/** Whether a row is several words, each right above a number. Longer columns beside them may have no names. */
function namesNumbers({ cells }: Row, below: Row): boolean {
  const filled = cells.flatMap((cell, j) => (cell === '' ? [] : [j]));
  return filled.length > 1 && filled.every((j) => isWord(cells[j]) && looksNumeric(below.cells[j] ?? ''));
}

/** A time such as `0s`, under the name of a column and with no label beside it, belongs to the header. */
function isTimeOfReading({ cells }: Row, labelled: boolean): boolean {
  return (
    labelled &&
    cells[0] === '' &&
    cells.every((cell) => cell === '' || /^\d+ ?(?:s|min|h|nm)$/.test(String(cell)))
  );
}

/** Finds the header, a row of units and the first row of data, below any titles and comments. */
export function findStart(all: readonly Row[], separator: Separator | undefined, wanted: number): Start {
  const rows = all.slice(0, SAMPLED_ROWS);
  const pattern = numericPattern(
    rows.filter((row) => !isComment(row, true)),
    wanted,
  );
  const labelled = pattern[0] > 0;
  const numbersIn = (row: Row): number => pattern.filter((j) => looksNumeric(row.cells[j] ?? '')).length;
  const isFull = (row: Row): boolean =>
    !isComment(row, labelled) && numbersIn(row) >= Math.min(2, pattern.length);
  const width = commonest(rows.filter(isFull).map(({ cells }) => cells.length)) ?? 0;
  const asHeader = (row: Row): Row => rejoined(row, width, separator);
  const isNamed = (row: Row): boolean => pattern.some((j) => isRecognised(row.cells[j] ?? ''));
  const isHeader = (row: Row): boolean => {
    // Words between spaces that do not fill the columns are a title, unless one of them names a role.
    if (separator?.startsWith(' ') && row.cells.length !== width)
      return row.cells.length > width && row.cells.some(isRecognised);
    const named = pattern.filter((j) => isWord(row.cells[j])).length;
    if (numbersIn(row) > 0)
      return (
        named > 0 &&
        (isNamed(row) ||
          numbersAreNames(
            row,
            rows.find(({ line }) => line > row.line),
            pattern,
          ))
      );
    return (
      named > 0 &&
      (pattern.filter((j) => row.cells[j]).length > pattern.length / 2 ||
        (isNamed(row) && row.cells.length === width))
    );
  };
  const isUnits = (row: Row): boolean =>
    !isNamed(row) &&
    pattern.some(
      (j) => row.cells[j] && !looksNumeric(row.cells[j]) && (pattern.length > 1 || isWord(row.cells[j])),
    ) &&
    pattern.every((j) => !row.cells[j] || looksLikeUnit(row.cells[j]));

  /** Climbs from a full row to its header, past samples and mistyped rows, which are data too. */
  const climb = (full: number): Start => {
    let first = full;
    let commented: Row | undefined;
    for (let i = full - 1; i >= 0; i--) {
      const row = asHeader(rows[i]);
      if (isComment(row, labelled)) {
        const bare = asHeader(uncommented(rows[i], width));
        if (
          bare.cells.length === width &&
          isHeader(bare) &&
          (isNamed(bare) || row.cells[0] === '#' || bare.cells.some((cell) => splitUnit(String(cell)).unit))
        )
          commented ??= bare;
        continue;
      }
      const above = i > 0 && !isComment(rows[i - 1], labelled) ? asHeader(rows[i - 1]) : undefined;
      if (above && isHeader(above) && isTimeOfReading(row, labelled))
        return { first: i + 1, header: above, units: undefined, width, labelled };
      if (
        above &&
        isHeader(above) &&
        (isUnits(row) ||
          (isNamed(above) &&
            !isNamed(row) &&
            isHeader(row) &&
            row.cells.every((cell) => String(cell).length <= 12) &&
            pattern.length > 1))
      ) {
        return { first: i + 1, header: above, units: row, width, labelled };
      }
      if (commented && numbersIn(row) === 0) break;
      // Above a line of prose, words that happen to fill the columns are more prose.
      if (
        i + 1 < first &&
        rows[i + 1].cells.length !== width &&
        !isComment(rows[i + 1], labelled) &&
        !isNamed(row)
      )
        continue;
      // With one numeric column, a reading such as `ERR` looks like a header; a recognised one above it is the real one.
      const shadowed =
        !isNamed(row) &&
        above &&
        rows
          .slice(Math.max(0, i - 20), i)
          .some((other) => other.cells.length === width && isHeader(other) && isNamed(other));
      const heads =
        isHeader(row) || (i + 1 === full && !separator?.startsWith(' ') && namesNumbers(row, rows[full]));
      if (heads && !(shadowed && pattern.length === 1))
        return { first: i + 1, header: row, units: undefined, width, labelled };
      // Between spaces, a title such as `Run 17` has the shape of a row.
      const isTitle =
        /[:=]$/.test(String(row.cells[0])) || (separator === ' ' && isWord(row.cells[pattern[0]]));
      if (first === i + 1 && numbersIn(row) > 0 && row.cells.length === width && !isTitle) first = i;
    }
    return { first, header: commented, units: undefined, width, labelled };
  };

  const firstFull = rows.findIndex((row) => isFull(row) && !isHeader(asHeader(row)));
  const start = climb(firstFull < 0 ? rows.findLastIndex((row) => numbersIn(row) > 0) : firstFull);
  if (start.header && isNamed(start.header)) return start;
  // Settings such as `Wavelength,540` can pass for data. A header below a few of them is where the table really starts.
  const later = rows.findIndex(
    (row, i) =>
      i > firstFull && isHeader(asHeader(row)) && (isNamed(asHeader(row)) || row.line > rows[i - 1].line + 1),
  );
  const settings = rows.slice(0, Math.max(0, later)).filter(isFull);
  const next = rows.findIndex((row, i) => i > later && isFull(row));
  const plausible =
    later >= 0 &&
    next >= 0 &&
    settings.every(({ cells }) => isWord(cells[0])) &&
    (isNamed(asHeader(rows[later])) || settings.length < 3);
  return plausible ? climb(next) : start;
}
