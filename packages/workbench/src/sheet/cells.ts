import type { Cell, Sheet } from '@polycal/table';

/** The lines of a sheet, from the first, empty ones included. A line may be shorter than the others. */
export type Cells = readonly (readonly Cell[])[];

/** The place of a cell, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Both ends are included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const areaBetween = (a: Position, b: Position): Area => ({
  top: Math.min(a.row, b.row),
  left: Math.min(a.column, b.column),
  bottom: Math.max(a.row, b.row),
  right: Math.max(a.column, b.column),
});

export const contains = ({ top, left, bottom, right }: Area, { row, column }: Position): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const widthOf = (cells: Cells): number =>
  cells.reduce((width, { length }) => Math.max(width, length), 0);

export const isEmptyLine = (line: readonly Cell[]): boolean => line.every((cell) => cell === '');

/** A cell stays on one line, so that a row's place is its line in any text written from it. */
export function cellsOf({ rows }: Sheet): Cells {
  const cells = new Array<readonly Cell[]>(rows.at(-1)?.line ?? 0).fill([]);
  for (const { line, cells: row } of rows)
    cells[line - 1] = row.map((cell) => (typeof cell === 'string' ? cell.replace(/[\r\n]+/g, ' ') : cell));
  return cells;
}

export function blockIn(cells: Cells, { top, left, bottom, right }: Area): Cells {
  return Array.from({ length: bottom - top + 1 }, (_, i) =>
    Array.from({ length: right - left + 1 }, (_, j) => cells[top + i]?.[left + j] ?? ''),
  );
}

function withoutEmptyEnd<T>(items: readonly T[], isEmpty: (item: T) => boolean): T[] {
  return items.slice(0, items.findLastIndex((item) => !isEmpty(item)) + 1);
}

/** The cells with a block written over them, grown to hold it. */
export function withBlock(cells: Cells, { row, column }: Position, block: Cells): Cells {
  const width = widthOf(cells);
  const lines = Array.from({ length: Math.max(cells.length, row + block.length) }, (_, i) => {
    const [old = [], given] = [cells[i], block[i - row]];
    if (!given) return old;
    const line = Array.from(
      { length: Math.max(old.length, column + given.length) },
      (_, j) => given[j - column] ?? old[j] ?? '',
    );
    return [...line.slice(0, width), ...withoutEmptyEnd(line.slice(width), (cell) => cell === '')];
  });
  return withoutEmptyEnd(lines, isEmptyLine);
}

export function cleared(cells: Cells, area: Area): Cells {
  const empty = blockIn(cells, area).map((line) => line.map(() => ''));
  return withBlock(cells, { row: area.top, column: area.left }, empty);
}

/** A, B, …, Z, AA, as a spreadsheet names its columns. */
export const letterOf = (column: number): string =>
  (column < 26 ? '' : letterOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const isNumber = (cell: Cell): boolean => /^[-+−]?[.,]?\d[\d.,\s]*(?:e[-+]?\d+)?$/i.test(String(cell));

/** The cells of a line that are not empty, as text. */
export const filledIn = (line: readonly Cell[] = []): string[] =>
  line.map(String).filter((cell) => cell !== '');

export const hasNumbers = (cells: Cells): boolean => cells.some((line) => line.some(isNumber));
