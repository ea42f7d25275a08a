import leven from 'leven';
import { folded } from '../cell/folded.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import type { Column } from '../contract/table.ts';

export function listColumns(columns: readonly Column[]): string {
  return listed(
    columns
      .filter(({ header, numeric }) => header || numeric)
      .map(({ index, header }) => `${index + 1}${header ? ` ${quoted(header)}` : ''}`),
    20,
  );
}

/** The columns with this header, or this name without its unit. Letter case counts only if it tells two apart. */
export function columnsNamed(columns: readonly Column[], wanted: string): Column[] {
  const matches = [
    columns.filter(({ header }) => header === wanted),
    columns.filter(({ name }) => name === wanted),
    columns.filter(
      ({ header, name }) => folded(header) === folded(wanted) || folded(name) === folded(wanted),
    ),
  ];
  return (wanted !== '' && matches.find((found) => found.length > 0)) || [];
}

/** The column with this header, in any letter case, or this number, counted from 1. Throws `UNKNOWN_COLUMN` and `AMBIGUOUS_COLUMNS`. */
export function findColumn(columns: readonly Column[], wanted: string | number): Column {
  const text = String(wanted);
  const numbered = /^\d+$/.test(text) ? columns[Number(text) - 1] : undefined;
  if (numbered) return numbered;
  const named = columnsNamed(columns, text);
  if (named.length === 1) return named[0];
  if (named.length > 1)
    throw new TableError(
      'AMBIGUOUS_COLUMNS',
      `Several columns are called ${quoted(text)}: ${listColumns(named)}. Give the number of one.`,
    );
  const distance = ({ name }: Column): number => leven(folded(name).slice(0, 60), folded(text).slice(0, 60));
  const [nearest] = columns
    .filter((column) => column.name && distance(column) <= Math.min(text.length - 1, 2 + text.length / 8))
    .sort((a, b) => distance(a) - distance(b));
  throw new TableError(
    'UNKNOWN_COLUMN',
    `There is no column ${quoted(text)}.${nearest ? ` Did you mean ${quoted(nearest.name)}?` : ''} The columns are ${listColumns(columns)}.`,
  );
}
