import { looksNumeric } from '../cell/number.ts';
import { remediable, TableError } from '../contract/error.ts';
import { asking } from '../contract/remark.ts';
import type { Cell, Row } from '../contract/table.ts';
import type { Block } from './blocks.ts';
import { textOf } from './blocks.ts';
import type { Plate } from './plate.ts';
import { isLayout } from './plate.ts';

/** What a layout says of one well. A well of which it says nothing is unused. */
export interface Content {
  label?: string;
  /** A standard's stimulus, or the dilution of a sample. */
  number?: Cell;
  /** The entry in a grid of dilutions. */
  dilution?: Cell;
}

/** The contents of the wells, by their names, and the number of columns if the layout gives it. */
export interface PlateLayout {
  readonly wells: ReadonlyMap<string, Content>;
  readonly columns: number | undefined;
  /** The grids of amounts and dilutions that were joined to its labels. */
  readonly companions?: readonly Block[];
}

function layoutOf({ layers, columns }: Pick<Plate, 'layers'> & { columns?: number }): PlateLayout {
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
        content.number ??= cell;
      else content.label ??= String(cell);
    }
  }
  return { wells, columns };
}

/** A grid with neither letters nor numbers round it: its first line is row A. */
export function bareLayout(rows: readonly Row[]): PlateLayout {
  if (rows.length === 0) throw new TableError('NO_DATA', 'The file is empty.');
  if (rows[1]?.cells[0] === 'A' && rows[2]?.cells[0] === 'B')
    throw new TableError(
      'MALFORMED_ROW',
      `Line ${rows[0].line} does not number the columns 1, 2, 3 and so on.`,
      rows[0].line,
    );
  return layoutOf({
    layers: [
      {
        name: '',
        rows: rows.map(({ line, cells }) => ({ letter: String.fromCharCode(64 + line), line, cells })),
      },
    ],
  });
}

const titleOf = ({ rows }: Block): string => textOf(rows.slice(-1));

export const isLayoutBlock = (block: Block): boolean =>
  block.plate !== undefined && isLayout(block.plate, titleOf(block));

/** Whether a grid gives the labelled wells numbers that were set and not measured: the wells of one label have the same. */
function numbersTheLabels(labels: PlateLayout, numbers: PlateLayout): boolean {
  const byLabel = new Map<string, Cell>();
  return [...numbers.wells].every(([well, { label: word, number }]) => {
    const label = labels.wells.get(well)?.label;
    if (word !== undefined || number === undefined || label === undefined) return false;
    if (!byLabel.has(label)) byLabel.set(label, number);
    return byLabel.get(label) === number;
  });
}

/**
 * A grid of labels, with the numbers of any grids that are titled as its amounts and its dilutions. Concentrations for
 * every well are the instrument's results, and not amounts.
 */
function withCompanions(labels: PlateLayout, others: readonly Block[]): PlateLayout {
  if ([...labels.wells.values()].some(({ number }) => number !== undefined)) return labels;
  const grids = others.flatMap((block) => (block.plate ? [{ block, ...layoutOf(block.plate) }] : []));
  const only = (title: RegExp, most: number): (typeof grids)[number] | undefined => {
    const found = grids.filter(
      (grid) => title.test(titleOf(grid.block)) && grid.wells.size <= most && numbersTheLabels(labels, grid),
    );
    return found.length === 1 ? found[0] : undefined;
  };
  const amounts = only(/\b(?:conc\w*|amounts?|quantit\w+|standards?|nominal)\b/i, labels.wells.size - 1);
  const dilutions = only(/\bdilutions?\b/i, labels.wells.size);
  const wells = [...labels.wells].map(([well, { label }]): [string, Content] => [
    well,
    {
      label,
      number: amounts?.wells.get(well)?.number,
      dilution: dilutions === amounts ? undefined : dilutions?.wells.get(well)?.number,
    },
  ]);
  return {
    ...labels,
    wells: new Map(wells),
    companions: [amounts, dilutions].flatMap((grid) => grid?.block ?? []),
  };
}

/** The layout among some blocks: that which looks like one, or else the only plate if it is known to be one. */
export function layoutAmong(blocks: readonly Block[], known: boolean): PlateLayout | undefined {
  const plates = blocks.filter(({ plate }) => plate);
  const alike = known && plates.length === 1 ? plates : plates.filter(isLayoutBlock);
  const layouts = alike.flatMap((block) => {
    if (!block.plate) return [];
    const layout = withCompanions(
      layoutOf(block.plate),
      plates.filter((other) => other !== block),
    );
    return alike.every((other) => other === block || layout.companions?.includes(other)) ? [layout] : [];
  });
  if (layouts.length === 1 || (alike.length === 0 && !(known && plates.length > 1))) return layouts[0];
  throw remediable(
    new TableError('UNKNOWN_TABLE', 'Several grids could be the layout of the plate.'),
    asking(['layout'], 'Save the right one alone, and give it.'),
  );
}
