import { isLabelName } from '../cell/names.ts';
import { skippedNote } from '../cell/skipped.ts';
import { remediable, TableError } from '../contract/error.ts';
import { asking, note, remarksOf, remedy, withNotes } from '../contract/remark.ts';
import type { ReadOptions, Row, Separator, Table } from '../contract/table.ts';
import type { Grid } from '../grid/grid.ts';
import { HEAD_BYTES, readGrids } from '../grid/read-grid.ts';
import { type LaidOut, layOut } from '../table/layout.ts';
import { blocksOf } from './blocks.ts';
import { certificateTable, certificateTables } from './certificate-tables.ts';
import { candidatesAmong, severalTables, tableCalled } from './choose.ts';
import { type Found, tablesAmong } from './found.ts';
import type { PlateLayout } from './plate-layout.ts';
import { bareLayout, layoutAmong } from './plate-layout.ts';

/** A table, whether `#1` in its first column is a label, and whether other rows follow it. */
export type LabelledTable = Table & { readonly labelled: boolean; readonly followed?: boolean };

/** A word such as `Row` before the numbers of the columns would make a table of a grid that is known to be a layout. */
const withoutCorner = ({ line, cells }: Row): Row => ({
  line,
  cells: isLabelName(String(cells[0])) && Number(cells[1]) === 1 ? ['', ...cells.slice(1)] : cells,
});

async function layoutFrom({ layout, decimal }: ReadOptions): Promise<PlateLayout | undefined> {
  if (layout === undefined) return undefined;
  try {
    const grids = await readGrids(layout, {
      decimal,
      numericColumns: 2,
      separator: separatorOfLayout(layout),
    });
    const labelled = layoutAmong(
      grids.flatMap(({ rows }) => blocksOf(rows.map(withoutCorner)).blocks),
      true,
    );
    return labelled ?? bareLayout(grids[0].rows);
  } catch (error) {
    throw error instanceof TableError ? new TableError(error.code, `In the layout: ${error.message}`) : error;
  }
}

/**
 * A layout may hold no number at all, so its separator is the one that parts the numbers of its columns. Without those
 * it is the first that every line has, or any line.
 */
function separatorOfLayout(file: Uint8Array | string): Separator | undefined {
  const head = typeof file === 'string' ? file : new TextDecoder().decode(file.subarray(0, HEAD_BYTES));
  // The zeros are those of UTF-16, and what stands in quotes is one cell.
  const text = head
    .replaceAll('\0', '')
    .replace(/"([^"]*)"/g, (_, cell: string) => (/^\d+$/.test(cell) ? cell : 'text'));
  const numbered = text.match(/^(?:[^\d\n\r]*[\t;|, ])?1 *([\t;|, ]) *2 *\1 *3\b/m)?.[1];
  if (numbered === ' ') return /\b1 {2,}2\b/.test(text) ? '  ' : ' ';
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const candidates = ['\t', ';', '|', ','] as const;
  return (
    candidates.find((separator) => separator === numbered) ??
    candidates.find((separator) => lines.every((line) => line.includes(separator))) ??
    candidates.find((separator) => text.includes(separator))
  );
}

/** Every table of a grid. */
export async function tablesOf(grid: Grid, options: ReadOptions): Promise<Found[]> {
  if (grid.certificate) return certificateTables(grid.certificate);
  return tablesAmong(blocksOf(grid.rows).blocks, grid, options, await layoutFrom(options));
}

function taken(found: Found, count: number, grid: Grid): LabelledTable {
  const { table, lines, number, labelled } = found;
  const [first, last] = lines;
  const below = grid.rows.filter(({ line }) => line > found.to);
  const remarks = [
    ...grid.remarks,
    ...(count > 1
      ? [
          note(
            `Read table ${number} of ${count}, on lines ${first} to ${last}.`,
            asking(['table'], 'If it is not the right one, choose another.'),
          ),
        ]
      : []),
    ...skippedNote([...grid.rows.filter(({ line }) => line < found.from), ...found.above], 'above the table'),
    ...remarksOf(table),
    ...skippedNote(below, 'below the table'),
  ];
  return { ...table, ...withNotes(remarks), labelled, followed: below.length > 0 };
}

/** Whether these are pages of one table, each under the same header, or else all but the last are settings. */
function readAsOne(candidates: readonly Found[], whole: () => LaidOut): boolean {
  const headerOf = ({ table }: Found): string => table.columns.map(({ header }) => header).join();
  if (candidates.some(({ table }) => table.plate)) return false;
  if (
    candidates.every(
      (found, k) => headerOf(found) === headerOf(candidates[0]) && (k === 0 || found.heading === ''),
    )
  )
    return true;
  return whole().header?.line === candidates[candidates.length - 1].headerLine;
}

/** The table that was asked for, or the only one that could serve. */
export async function findTable(grid: Grid, options: ReadOptions): Promise<LabelledTable> {
  if (grid.certificate)
    return { ...certificateTable(grid, grid.certificate, options.table), labelled: false };
  const whole = (): LaidOut => {
    const table = layOut(grid.rows, grid.separator, options);
    return {
      ...table,
      ...withNotes([...grid.remarks, ...skippedNote(table.above, 'above the table'), ...remarksOf(table)]),
    };
  };
  const { blocks, rest } = blocksOf(grid.rows);
  const layout = await layoutFrom(options);
  if (layout && !blocks.some(({ plate }) => plate))
    throw remediable(
      new TableError(
        'INVALID_OPTION',
        'A layout was given, but the file holds no plate: rows lettered from A under columns numbered from 1.',
      ),
      remedy({ layout: null }, 'It can be read as a table.'),
    );
  const plain = blocks.length <= 1 && !blocks[0]?.plate && rest.length === 0;
  if (plain && options.table === undefined) return whole();

  const tables = tablesAmong(blocks, grid, options, layout);
  if (options.table !== undefined) return taken(tableCalled(tables, options.table), tables.length, grid);
  const candidates = candidatesAmong(tables, options);
  if (candidates.length === 1) return taken(candidates[0], tables.length, grid);
  if (candidates.length === 0 || readAsOne(candidates, whole)) return whole();
  throw severalTables(candidates);
}
