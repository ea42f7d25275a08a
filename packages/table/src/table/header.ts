import { isComment, uncommented } from '../cell/comment.ts';
import { folded } from '../cell/folded.ts';
import { isLabelName, isRecognised, looksLikeUnit, splitUnit } from '../cell/names.ts';
import { isWord, looksNumeric, parseNumber } from '../cell/number.ts';
import { signColumns } from '../cell/plus-minus.ts';
import { isSetting } from '../cell/prose.ts';
import type { Row, Separator } from '../contract/table.ts';
import { commonest, numericPattern } from './pattern.ts';
import { spacedHeader } from './spaced-header.ts';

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

/** A time such as `0s`, a wavelength, or one temperature for all, with no label beside it, says how the readings were taken. */
function isConditionOfReading({ cells }: Row, labelled: boolean): boolean {
  const filled = cells.filter((cell) => cell !== '').map(String);
  const isTemperature = (cell: string): boolean => cell === filled[0] && /^-?[\d.,]+ ?°[CF]$/.test(cell);
  return (
    labelled &&
    cells[0] === '' &&
    filled.every((cell) => /^\d+ ?(?:s|min|h|nm)$/.test(cell) || isTemperature(cell))
  );
}

/** Finds the header, a row of units and the first row of data, below any titles and comments. */
function startBelowHeader(all: readonly Row[], separator: Separator | undefined, wanted: number): Start {
  const rows = all.slice(0, SAMPLED_ROWS);
  const numeric = numericPattern(
    rows.filter((row) => !isComment(row, true)),
    wanted,
  );
  const signs = signColumns(rows.filter(({ cells }) => numeric.every((j) => looksNumeric(cells[j] ?? ''))));
  const pattern = numeric.filter((j) => !signs.includes(j - 1));
  const labelled = pattern[0] > 0;
  const numbersIn = (row: Row): number => pattern.filter((j) => looksNumeric(row.cells[j] ?? '')).length;
  const isFull = (row: Row): boolean =>
    !isComment(row, labelled) && numbersIn(row) >= Math.min(2, pattern.length);
  // A setting has the shape of a row, but not its kind of label.
  const isTitle = (row: Row): boolean => isSetting(row) && !isSetting(rows.findLast(isFull) ?? row);
  const width = commonest(rows.filter(isFull).map(({ cells }) => cells.length)) ?? 0;
  const asHeader = (row: Row): Row => (separator?.startsWith(' ') ? spacedHeader(row, width, signs) : row);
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
      (j) =>
        row.cells[j] &&
        !looksNumeric(row.cells[j]) &&
        (pattern.length > 1 || isWord(row.cells[j]) || (labelled && row.cells[0] === '')),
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
      if (isConditionOfReading(row, labelled)) continue;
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
      const mayBeTitle = isSetting(row) || (separator === ' ' && isWord(row.cells[pattern[0]]));
      if (first === i + 1 && numbersIn(row) > 0 && row.cells.length === width && !mayBeTitle) first = i;
    }
    return { first, header: commented, units: undefined, width, labelled };
  };

  const firstFull = rows.findIndex((row) => isFull(row) && !isTitle(row) && !isHeader(asHeader(row)));
  const start = climb(firstFull < 0 ? rows.findLastIndex((row) => numbersIn(row) > 0) : firstFull);
  if (start.header && isNamed(start.header)) return start;
  // Settings such as `Wavelength,540` can pass for data. A header below a few of them is where the table really starts.
  const later = rows.findIndex(
    (row, i) =>
      i > firstFull &&
      isHeader(asHeader(row)) &&
      (isNamed(asHeader(row)) || row.line > rows[i - 1].line + 1 || isLabelName(String(row.cells[0]))),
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

/** Finds where a table starts. Rows that only say how the readings were taken are not yet data. */
export function findStart(rows: readonly Row[], separator: Separator | undefined, wanted: number): Start {
  const start = startBelowHeader(rows, separator, wanted);
  const skipped = rows
    .slice(start.first, SAMPLED_ROWS)
    .findIndex((row) => !isConditionOfReading(row, start.labelled));
  return { ...start, first: start.first + Math.max(0, skipped) };
}
