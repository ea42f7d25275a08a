import { TableError } from '../contract/error.ts';
import type { ReadOptions, Row, Table } from '../contract/table.ts';
import type { Grid } from '../grid/grid.ts';
import { layOut } from '../table/layout.ts';
import type { Block } from './blocks.ts';
import { textOf } from './blocks.ts';
import type { PlateLayout } from './plate-layout.ts';
import { isLayoutBlock, layoutAmong } from './plate-layout.ts';
import { wellsOf } from './wells.ts';

/** One of the tables in a file. */
export interface FoundTable {
  /** The name of its sheet, in a workbook. */
  readonly sheet: string | undefined;
  /** What the option `table` calls it, counted from 1 in its file or sheet. */
  readonly number: number;
  /** The titles above it; `''` if there are none. */
  readonly heading: string;
  /** The first and the last line of the table, the header included. */
  readonly lines: readonly [number, number];
  /** The table itself. A plate has a row for each well. */
  readonly table: Table;
}

/** A table in a file, with what choosing among several needs. */
export interface Found extends FoundTable {
  /** The rows of the table's titles. */
  readonly above: readonly Row[];
  /** The lines of its block, which those and the table's own notes account for. */
  readonly from: number;
  readonly to: number;
  readonly headerLine: number | undefined;
  /** Whether `#1` in its first column is a label. */
  readonly labelled: boolean;
  /** Whether it is a grid of amounts or dilutions, which says what is in the wells of another. */
  readonly isOfLayout?: boolean;
}

type Unnumbered = Omit<Found, 'sheet' | 'number'>;

/** Without a header, a few settings such as `Gain,12` are not a table. */
function isTable({ columns, rows }: Table, header: Row | undefined): boolean {
  if (header || rows.length === 0) return rows.length > 0;
  const numeric = columns.filter((column) => column.numeric).length;
  return rows.length >= 2 && (columns[0].numeric || (numeric >= 2 && rows.length >= 3));
}

function tableIn({ rows }: Block, { separator }: Grid, options: ReadOptions): Unnumbered[] {
  try {
    const { labelled, header, above, ...table } = layOut(rows, separator, options);
    if (!isTable(table, header)) return [];
    const first = header?.line ?? table.rows[0].line;
    const lines = [first, table.rows[table.rows.length - 1].line] as const;
    return [
      {
        heading: textOf(rows.filter(({ line }) => line < first)),
        lines,
        table,
        above,
        from: rows[0].line,
        to: rows[rows.length - 1].line,
        headerLine: header?.line,
        labelled,
      },
    ];
  } catch (error) {
    // Prose can pass for a header that fits no columns.
    if (error instanceof TableError) return [];
    throw error;
  }
}

function platesIn(
  block: Block,
  layout: PlateLayout | undefined,
  grid: Grid,
  options: ReadOptions,
): Unnumbered[] {
  const { rows, plate } = block;
  if (!plate) return [];
  const lines = [grid.rows[plate.start].line, grid.rows[plate.end - 1].line] as const;
  return plate.layers.map((layer) => ({
    heading: [textOf(rows), layer.name].filter(Boolean).join(' / '),
    lines,
    table: wellsOf(layer, plate.columns, layout, grid, options),
    above: [],
    from: lines[0],
    to: lines[1],
    headerLine: lines[0],
    labelled: true,
    isOfLayout: layout?.companions?.includes(block),
  }));
}

/** The tables among the blocks of a grid, in order. A plate's layout is not one of them. */
export function tablesAmong(
  blocks: readonly Block[],
  grid: Grid,
  options: ReadOptions,
  given?: PlateLayout,
): Found[] {
  const hasReadings = blocks.some((block) => block.plate && !isLayoutBlock(block));
  const layout = given ?? (hasReadings ? layoutAmong(blocks, false) : undefined);
  return blocks
    .flatMap((block) => {
      if (!block.plate) return tableIn(block, grid, options);
      return hasReadings && isLayoutBlock(block) ? [] : platesIn(block, layout, grid, options);
    })
    .map((found, k) => ({ ...found, sheet: grid.sheet, number: k + 1 }));
}
