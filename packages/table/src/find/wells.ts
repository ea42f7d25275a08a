import { looksNumeric } from '../cell/number.ts';
import { listed, TableError } from '../contract/error.ts';
import { note, withNotes } from '../contract/remark.ts';
import type { Cell, ReadOptions, Row, Table } from '../contract/table.ts';
import type { Grid } from '../grid/read-grid.ts';
import { columnsOf } from '../table/layout.ts';
import type { Plate, PlateLayer } from './plate.ts';

/** What a layout says of one well. A well of which it says nothing is unused. */
interface Content {
  label?: string;
  stimulus?: Cell;
}

/** The contents of the wells, by their names, and the number of columns if the layout gives it. */
export interface PlateLayout {
  readonly wells: ReadonlyMap<string, Content>;
  readonly columns: number | undefined;
}

export function layoutOf({ layers, columns }: Pick<Plate, 'layers'> & { columns?: number }): PlateLayout {
  const wells = new Map<string, Content>();
  for (const { letter, cells } of layers.flatMap(({ rows }) => rows)) {
    for (const [c, cell] of cells.entries()) {
      if (cell === '' || cell === '-') continue;
      const content = wells.get(`${letter}${c + 1}`) ?? {};
      wells.set(`${letter}${c + 1}`, content);
      // A number with a unit or a typo is no label: as a stimulus it gets its error.
      if (
        /^[+\-−]?[.,]?\d[\d.,]*(?: ?[a-zµμ%]{1,2}(?:\/[a-zµμ]{1,2})?)?$/i.test(String(cell)) ||
        looksNumeric(cell)
      )
        content.stimulus ??= cell;
      else content.label ??= String(cell);
    }
  }
  return { wells, columns };
}

/** A grid with neither letters nor numbers round it: its first line is row A. */
export function bareLayout(rows: readonly Row[]): PlateLayout {
  return layoutOf({
    layers: [
      {
        name: '',
        rows: rows.map(({ line, cells }) => ({ letter: String.fromCharCode(64 + line), line, cells })),
      },
    ],
  });
}

function requireSameShape(layer: PlateLayer, columns: number, layout: PlateLayout): void {
  const letters = layer.rows.map(({ letter }) => letter);
  const outside = [...layout.wells.keys()].find(
    (well) => !letters.includes(well[0]) || Number(well.slice(1)) > columns,
  );
  if (outside === undefined && (layout.columns ?? columns) === columns) return;
  throw new TableError(
    'MALFORMED_ROW',
    `The layout ${outside ? `uses the well ${outside}` : `has ${layout.columns} columns`}, but the plate has rows A to ${letters.at(-1)} and ${columns} columns. Give a layout of the same shape.`,
  );
}

/** A plate as a table with a row for each well that is in use. */
export function wellsOf(
  layer: PlateLayer,
  columns: number,
  layout: PlateLayout | undefined,
  { separator }: Grid,
  options: ReadOptions,
): Table {
  if (layout) requireSameShape(layer, columns, layout);
  const rows: Row[] = [];
  const unused: string[] = [];
  for (const { letter, line, cells } of layer.rows) {
    for (let c = 0; c < columns; c++) {
      const well = `${letter}${c + 1}`;
      const reading = cells[c] ?? '';
      const content = layout?.wells.get(well);
      if (content) rows.push({ line, cells: [well, content.label ?? well, content.stimulus ?? '', reading] });
      else if (reading !== '' && layout) unused.push(well);
      else if (reading !== '') rows.push({ line, cells: [well, reading] });
    }
  }
  const names = layout ? ['Well', 'Label', 'Stimulus', 'Response'] : ['Well', 'Response'];
  const remarks = unused.length > 0 ? [note(`The layout leaves these wells unused: ${listed(unused)}.`)] : [];
  const header = { line: 0, cells: names };
  return {
    columns: columnsOf(
      { header, units: undefined, width: names.length },
      rows,
      separator,
      options.decimal,
      remarks,
    ),
    separator,
    ...withNotes(remarks),
    rows,
    plate: layout ? 'laid-out' : 'bare',
  };
}
