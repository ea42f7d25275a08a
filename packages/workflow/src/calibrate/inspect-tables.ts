import {
  type Column,
  type FoundTable,
  listTables,
  type Roles,
  type StandardSelection,
  selectStandards,
  TableError,
} from '@polycal/table';
import type { InputFile } from '../options/input-file.ts';
import type { ColumnRole, InspectChoices, Inspection } from './inspection.ts';

const SHOWN_VALUES = 3;

function roleOf(column: Column, { x, y, ux, uy, label, type }: Roles): ColumnRole | null {
  if (column === x) return 'stimulus';
  if (y.includes(column)) return 'response';
  if (column === ux?.column) return 'stimulus uncertainty';
  if (column === uy?.column) return 'response uncertainty';
  if (column === type) return 'type';
  return column === label ? 'label' : null;
}

function inspectTable({ table, ...place }: FoundTable): Inspection {
  let selection: StandardSelection | undefined;
  let problem: TableError | undefined;
  try {
    selection = selectStandards(table);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    problem = error;
  }
  const columns = table.columns.map((column) => ({
    number: column.index + 1,
    header: column.header,
    values: table.rows
      .slice(0, 1000)
      .map(({ cells }) => String(cells[column.index] ?? ''))
      .filter(Boolean)
      .slice(0, SHOWN_VALUES),
    role: selection ? roleOf(column, selection.roles) : null,
  }));
  return {
    ...place,
    rows: table.rows.length,
    columns: columns.filter(({ header, values }) => header || values.length > 0),
    standards: selection?.points.length ?? 0,
    samples: selection?.samples.length ?? 0,
    problem: problem?.message ?? null,
    remedies: problem?.remedies ?? [],
  };
}

export async function inspectTables(file: InputFile, choices: InspectChoices): Promise<Inspection[]> {
  const options = { ...choices, layout: choices.layout?.bytes };
  const tables = await listTables(file.bytes, options);
  // One column of readings shows no separator to a search for two.
  const found = (
    tables.length > 0 ? tables : await listTables(file.bytes, { ...options, numericColumns: 1 })
  ).map(inspectTable);
  if (
    choices.transpose !== undefined ||
    found.length !== 1 ||
    !found[0].remedies?.some(({ method }) => method.transpose)
  )
    return found;
  // A calibration would read the standards side by side.
  const transposed = await inspectTables(file, { ...choices, transpose: true }).catch(() => []);
  return transposed.length === 1 && transposed[0].standards > 0
    ? [{ ...transposed[0], lines: found[0].lines, heading: found[0].heading, transposed: true }]
    : found;
}
