import { isNoResult } from '../cell/number.ts';
import type { RowType } from '../cell/row-type.ts';
import { rowTypeOf } from '../cell/row-type.ts';
import { listed, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { note, withNotes } from '../contract/remark.ts';
import type { Cell, ReadOptions, Row, Table } from '../contract/table.ts';
import type { Grid } from '../grid/grid.ts';
import { columnsOf } from '../table/layout.ts';
import type { PlateLayer } from './plate.ts';
import type { Content, PlateLayout } from './plate-layout.ts';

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

/** What a well that is in use holds, under the names of the table's columns. */
type Well = Record<'Label' | 'Stimulus' | 'Type' | 'Dilution', Cell>;

/**
 * Reads a layout's numbers. Below the label of a standard, a blank or a check, a number is its stimulus. Below that of
 * a sample it is a dilution, and so it is below any other label if the standards are labelled as such.
 */
function wellsIn({ wells }: PlateLayout): Map<string, Well> {
  const typeOf = ({ label = '' }: Content): RowType | undefined => rowTypeOf(label.replace(/:\d+$/, ''));
  const contents = [...wells.values()];
  const marksStandards = contents.some(
    (content) => content.number !== undefined && typeOf(content) === 'standard',
  );
  const isDiluted = (content: Content): boolean =>
    content.label !== undefined && (typeOf(content) ?? (marksStandards ? 'sample' : 'standard')) === 'sample';
  const dilutionOf = (content: Content): Cell =>
    content.dilution ?? (isDiluted(content) ? content.number : '') ?? '';

  const entries = [...wells].map(([well, content]): [string, Well] => {
    const { label = well, number = '' } = content;
    const type = typeOf(content);
    const Dilution = dilutionOf(content);
    // Wells with one label are replicates, which readings at different dilutions are not.
    const isSeries = contents.some((other) => other.label === label && dilutionOf(other) !== Dilution);
    return [
      well,
      {
        Label: isSeries && Dilution !== '' ? `${label} (${Dilution})` : label,
        Stimulus: isDiluted(content) ? '' : number,
        Type: type === 'blank' || (type === 'check' && number !== '') ? type : '',
        Dilution,
      },
    ];
  });
  return new Map(entries);
}

const wellsNote = (words: string, wells: readonly string[]): TableRemark[] =>
  wells.length > 0 ? [note(`${words}: ${listed(wells)}.`)] : [];

/** A plate as a table with a row for each well that is in use. */
export function wellsOf(
  layer: PlateLayer,
  columns: number,
  layout: PlateLayout | undefined,
  { separator }: Grid,
  options: ReadOptions,
): Table {
  if (layout) requireSameShape(layer, columns, layout);
  const wells = layout && wellsIn(layout);
  const further = (['Type', 'Dilution'] as const).filter((name) =>
    [...(wells?.values() ?? [])].some((well) => well[name] !== ''),
  );
  const rows: Row[] = [];
  const unused: string[] = [];
  const unread: string[] = [];
  for (const { letter, line, cells } of layer.rows) {
    for (let c = 0; c < columns; c++) {
      const name = `${letter}${c + 1}`;
      const reading = cells[c] ?? '';
      const well = wells?.get(name);
      if (well)
        rows.push({
          line,
          cells: [name, well.Label, well.Stimulus, reading, ...further.map((column) => well[column])],
        });
      else if (reading !== '' && layout) unused.push(name);
      else if (reading !== '') rows.push({ line, cells: [name, reading] });
      if (well && isNoResult(reading)) unread.push(`${name} (${reading})`);
    }
  }
  const names = layout ? ['Well', 'Label', 'Stimulus', 'Response', ...further] : ['Well', 'Response'];
  const remarks = [
    ...wellsNote('The layout leaves these wells unused', unused),
    ...wellsNote('These wells are masked or have no result', unread),
  ];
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
