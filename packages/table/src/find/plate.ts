import { isLabelName } from '../cell/names.ts';
import { hasNoValue, isWord, looksNumeric, parseNumber } from '../cell/number.ts';
import type { Cell, Row } from '../contract/table.ts';

/** A grid of wells: rows lettered from A, under columns numbered from 1. */
export interface Plate {
  /** Indices, among the file's rows, of the row of numbers and of the one after the last. */
  readonly start: number;
  readonly end: number;
  readonly columns: number;
  /** A lettered row may be followed by others for the same wells. Each layer has one of them for each letter. */
  readonly layers: readonly PlateLayer[];
}

export interface PlateLayer {
  /** What stands to the right of its first row, such as a wavelength. */
  readonly name: string;
  readonly rows: readonly {
    readonly letter: string;
    readonly line: number;
    readonly cells: readonly Cell[];
  }[];
}

const LETTERS = 'ABCDEFGHIJKLMNOP';
const LEAST_COLUMNS = 3;
const MOST_COLUMNS = 24;
/** Some readers letter no rows. A whole plate is then known by its shape. */
const ROWS_OF_WHOLE_PLATE: Record<number, number> = { 12: 8, 24: 16 };

const isCount = (cell: Cell | undefined, count: number): boolean => parseNumber(cell ?? '') === count;

/** Where 1, 2, 3 and so on stand in a row. Any other number must stand apart, as in a note beside the plate. */
function numbering({ cells }: Row): { at: number; columns: number } | undefined {
  const at = cells.findIndex(looksNumeric);
  let columns = 0;
  while (at >= 0 && isCount(cells[at + columns], columns + 1)) columns++;
  if (columns < LEAST_COLUMNS || columns > MOST_COLUMNS) return undefined;
  const beside = cells.slice(at + columns);
  const hasSecondPlate = beside.some((cell, j) => isCount(cell, 1) && isCount(beside[j + 1], 2));
  const alone = !beside.some(looksNumeric) || (beside[0] === '' && !hasSecondPlate);
  return alone ? { at, columns } : undefined;
}

/** For each letter in turn, its row and those that continue it. */
function letteredRows(rows: readonly Row[], from: number, letterAt: number): Row[][] {
  const groups: Row[][] = [];
  for (let i = from; i < rows.length; i++) {
    const { line, cells } = rows[i];
    const continues =
      groups.length > 0 &&
      cells.slice(0, letterAt + 1).every((cell) => cell === '') &&
      line === rows[i - 1].line + 1;
    if (cells[letterAt] === LETTERS[groups.length]) groups.push([rows[i]]);
    else if (continues && !(numbering(rows[i]) && rows[i + 1]?.cells[letterAt] === 'A'))
      groups[groups.length - 1].push(rows[i]);
    else break;
  }
  return groups;
}

function unletteredRows(rows: readonly Row[], from: number, at: number, columns: number): Row[][] {
  const count = ROWS_OF_WHOLE_PLATE[columns] ?? 0;
  const body = rows.slice(from, from + count);
  const fits =
    at > 0 &&
    body.length === count &&
    body.every(
      ({ line, cells }, k) =>
        line === body[0].line + k && (k === 0 || cells.slice(0, at).every((cell) => cell === '')),
    );
  return fits ? body.map((row) => [row]) : [];
}

/** The plate whose numbering is this row, if it is one. */
export function plateAt(rows: readonly Row[], start: number): Plate | undefined {
  const found = numbering(rows[start]);
  if (!found || rows[start].cells.some((cell) => isLabelName(String(cell)))) return undefined;
  const { columns } = found;
  // Between spaces, an empty corner is no cell.
  const at = found.at === 0 && rows[start + 1]?.cells[0] === 'A' ? 1 : found.at;
  const lettered = at > 0 ? letteredRows(rows, start + 1, at - 1) : [];
  const groups = lettered.length > 0 ? lettered : unletteredRows(rows, start + 1, at, columns);
  if (groups.length < 2) return undefined;
  const layers = Array.from({ length: Math.max(...groups.map(({ length }) => length)) }, (_, k) => {
    const layer = groups.flatMap((group, r) => (group[k] ? [{ row: group[k], letter: LETTERS[r] }] : []));
    return {
      name: layer[0].row.cells
        .slice(at + columns)
        .join(' ')
        .trim(),
      rows: layer.map(({ row, letter }) => ({
        letter,
        line: row.line,
        cells: row.cells.slice(at, at + columns),
      })),
    };
  });
  return { start, end: start + 1 + groups.flat().length, columns, layers };
}

/** Whether a plate says what is in its wells, and not what they read. */
export function isLayout({ layers }: Plate, heading: string): boolean {
  const cells = layers[0].rows.flatMap((row) => row.cells).filter((cell) => !hasNoValue(cell));
  return (
    /\b(?:layout|plate ?map|template)\b/i.test(heading) || cells.filter(isWord).length > cells.length / 4
  );
}
