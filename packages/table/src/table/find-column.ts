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

/** Before a name, this says that it is a header even if it is a number. */
const BY_HEADER = 'header:';

/** The columns with this header, or this name without its unit. Letter case counts only if it tells two apart. */
export function columnsNamed(columns: readonly Column[], wanted: string): Column[] {
  if (wanted.startsWith(BY_HEADER) && !columns.some(({ header }) => header === wanted))
    return columnsNamed(columns, wanted.slice(BY_HEADER.length));
  const matches = [
    columns.filter(({ header }) => header === wanted),
    columns.filter(({ name }) => name === wanted),
    columns.filter(
      ({ header, name }) => folded(header) === folded(wanted) || folded(name) === folded(wanted),
    ),
  ];
  return (wanted !== '' && matches.find((found) => found.length > 0)) || [];
}

/** Some columns, each with the shortest text that names it alone: its name, its header, or else its number. */
export function withReferences(columns: readonly Column[]): Column[] {
  const counts = new Map<string, number>();
  for (const { name, header } of columns)
    for (const text of new Set([name, header])) counts.set(text, (counts.get(text) ?? 0) + 1);
  return columns.map((column) => {
    const text = [column.name, column.header].find((each) => each !== '' && counts.get(each) === 1);
    const reference = text && /^\d+$/.test(text) ? `${BY_HEADER}${text}` : text;
    return { ...column, reference: reference ?? String(column.index + 1) };
  });
}

/**
 * The column with this header, in any letter case, or this number, counted from 1. `header:260` is the column headed
 * 260. Throws `UNKNOWN_COLUMN` and `AMBIGUOUS_COLUMNS`.
 */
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
