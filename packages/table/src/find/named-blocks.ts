import { isWord, looksNumeric } from '../cell/number.ts';
import { note } from '../contract/remark.ts';
import type { Cell, Row } from '../contract/table.ts';
import type { Grid } from '../grid/grid.ts';

/** The name in a row that has nothing else. */
function nameIn({ cells }: Row): { name: Cell; index: number } | undefined {
  const index = cells.findIndex((cell) => cell !== '');
  return isWord(cells[index]) && cells.every((cell, j) => j === index || cell === '')
    ? { name: cells[index], index }
    : undefined;
}

const hasNumber = (row: Row | undefined): boolean => row?.cells.some(looksNumeric) ?? false;

/**
 * Some instruments write one header, and then each sample's name on a line of its own, right above a column of its
 * replicates. Such a grid is given a last column of those names. Any other is returned as it is.
 */
export function withNamesBeside(grid: Grid): Grid {
  const { rows } = grid;
  const first = rows.findIndex(hasNumber);
  const header = rows[first - 2];
  const index = header && nameIn(rows[first - 1])?.index;
  // Above a column of labels, a word alone is a sample with no reading. Above a single column it is a unit.
  if (!index || !header.cells[index] || nameIn(header) || !looksNumeric(rows[first].cells[index] ?? ''))
    return grid;
  const body = rows.slice(first - 1, rows.findLastIndex(hasNumber) + 1);
  const names = body.filter((row) => !hasNumber(row));
  if (names.length < 2 || !names.every((row) => nameIn(row)?.index === index)) return grid;

  const width = header.cells.length;
  const beside = ({ line, cells }: Row, name: Cell): Row => ({
    line,
    cells: [...Array.from({ length: width }, (_, j) => cells[j] ?? ''), name, ...cells.slice(width)],
  });
  let name: Cell = '';
  const named = body.flatMap((row) => {
    if (hasNumber(row)) return [beside(row, name)];
    name = row.cells[index];
    return [];
  });
  return {
    ...grid,
    rows: [
      ...rows.slice(0, first - 2),
      beside(header, 'Name'),
      ...named,
      ...rows.slice(first - 1 + body.length),
    ],
    remarks: [...grid.remarks, note('A name on a line of its own was taken for that of the rows below it.')],
  };
}
