// Under which columns of a table some added rows belong.
import { type Cells, isNumber, widthOf } from './cells.ts';

/** Where a table stands in its sheet. Rows and columns are the sheet's, counted from 0. */
export interface Span {
  /** The first row below the header, and the one after the last. */
  readonly first: number;
  readonly end: number;
  /** The columns that hold anything, and those of them that hold numbers. */
  readonly filled: readonly number[];
  readonly numeric: readonly number[];
  /** The columns of the labels, the stimuli and the responses. Each list is empty if they are not known. */
  readonly label: readonly number[];
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** For each column of some rows, the column of the sheet that it goes under. */
export type Alignment = readonly number[];

export const columnsFrom = (left: number, count: number): number[] =>
  Array.from({ length: count }, (_, j) => left + j);

/** Columns that stand side by side, or those that matter wherever they stand. */
function alignmentsOf(count: number, { filled, label, x, y }: Span): Alignment[] {
  const adjoining = columnsFrom(0, (filled.at(-1) ?? -1) + 1).map((left) => columnsFrom(left, count));
  const chosen = [filled, [...x, ...y], [...label, ...x, ...y], [...label, ...y]]
    .filter(({ length }) => length === count)
    .map((columns) => columns.toSorted((a, b) => a - b));
  return [...new Map([...adjoining, ...chosen].map((each) => [each.join(), each])).values()];
}

/** The ways in which rows could be added, the likeliest first. They are `certain` if one way alone suits the table. */
export function alignments(rows: Cells, span: Span): { ways: Alignment[]; certain: boolean } {
  const own = columnsFrom(0, widthOf(rows)).map((j) =>
    rows.map((row) => row[j]).filter((cell) => cell !== ''),
  );
  const possible = alignmentsOf(own.length, span).filter(
    (way) =>
      way.every((column, j) => own[j].length === 0 || span.filled.includes(column)) &&
      (span.y.length === 0 || way.some((column, j) => own[j].length > 0 && span.y.includes(column))),
  );
  // A table with no rows yet takes anything, and a sign such as ? stands among numbers.
  const suits = (column: number, j: number): boolean =>
    span.numeric.includes(column)
      ? own[j].some(isNumber) || !/\p{L}/u.test(own[j].join(''))
      : span.numeric.length === 0 || own[j].length === 0 || !own[j].every(isNumber);
  const suiting = possible.filter((way) => way.every(suits));
  const apt = suiting.filter((way) => span.x.every((column) => way.includes(column)));
  return { ways: [...new Set([...apt, ...suiting, ...possible])], certain: apt.length === 1 };
}

/** The rows as lines of the sheet. */
export const aligned = (rows: Cells, way: Alignment): Cells =>
  rows.map((row) => columnsFrom(0, way[way.length - 1] + 1).map((column) => row[way.indexOf(column)] ?? ''));
