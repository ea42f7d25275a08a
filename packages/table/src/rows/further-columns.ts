import { looksNumeric } from '../cell/number.ts';
import { hasUncertainty, valueAndUncertainty } from '../cell/plus-minus.ts';
import type { Cell, Column, Table } from '../contract/table.ts';
import { requireShape } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';

/** A table with further columns at its right. `cellsOf` gives each row's own cells and then those for the new columns. */
export function withFurtherColumns(
  table: Table,
  added: readonly Omit<Column, 'index'>[],
  cellsOf: (own: readonly Cell[]) => Cell[],
): Table {
  const width = table.columns.length;
  const rows = table.rows.map((row) => {
    if (row.cells.some(looksNumeric)) requireShape(table, row);
    return { line: row.line, cells: cellsOf(Array.from({ length: width }, (_, j) => row.cells[j] ?? '')) };
  });
  return {
    ...table,
    columns: [...table.columns, ...added.map((column, k) => ({ ...column, index: width + k }))],
    rows,
  };
}

/**
 * A table whose cells such as `0.852 ± 0.003` are parted: the value stays, and the uncertainty goes to a further
 * column. A table with no such cell is returned as it is.
 */
export function withUncertaintiesApart(table: Table): Table {
  const sample = table.rows.slice(0, SAMPLED_ROWS);
  const stated = table.columns.filter(
    ({ numeric, index }) => numeric && sample.some(({ cells }) => hasUncertainty(cells[index])),
  );
  if (stated.length === 0) return table;
  const added = stated.map(({ index, header, decimal }) => ({
    header,
    name: '',
    unit: undefined,
    numeric: true,
    decimal,
    uncertaintyOf: index,
  }));
  return withFurtherColumns(table, added, (own) => {
    const cells = [...own];
    for (const { index, decimal } of stated) {
      const cell = own[index];
      const [value, uncertainty] = hasUncertainty(cell)
        ? valueAndUncertainty(String(cell), decimal)
        : [cell, ''];
      cells[index] = value;
      cells.push(uncertainty);
    }
    return cells;
  });
}
