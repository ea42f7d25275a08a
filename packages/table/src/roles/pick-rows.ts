import { parseNumber } from '../cell/number.ts';
import { listed, quoted, TableError } from '../contract/error.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { describeColumn } from '../table/cells.ts';
import { findColumn } from '../table/find-column.ts';

const folded = (cell: unknown): string =>
  String(cell ?? '')
    .normalize('NFKC')
    .trim()
    .toLowerCase();

/** The columns that `COL=VALUE` conditions name, and a test of a row against them all. */
export function conditionsOf(
  { columns, rows }: Table,
  where: readonly string[],
): { columns: Column[]; holds(row: Row): boolean } {
  const conditions = where.map((text) => {
    const at = text.indexOf('=');
    if (at < 1)
      throw new TableError('INVALID_OPTION', `${quoted(text)} is not a condition. Write COLUMN=VALUE.`);
    const column = findColumn(columns, text.slice(0, at).trim());
    const wanted = text.slice(at + 1).trim();
    const cellOf = (row: Row) => row.cells[column.index] ?? '';
    // Co and CO are different analytes, so letter case is ignored only when nothing matches exactly.
    const exact = rows.some((row) => cellOf(row) === wanted);
    const holds = (row: Row): boolean =>
      (exact ? cellOf(row) === wanted : folded(cellOf(row)) === folded(wanted)) ||
      (column.numeric && parseNumber(cellOf(row), column.decimal) === parseNumber(wanted, '.'));
    if (!rows.some(holds)) {
      const values = listed([...new Set(rows.map(cellOf))].map(quoted));
      throw new TableError(
        'NO_DATA',
        `No row has ${quoted(wanted)} in ${describeColumn(column)}. It holds ${values}.`,
      );
    }
    return { column, holds };
  });
  return {
    columns: conditions.map(({ column }) => column),
    holds: (row) => conditions.every(({ holds }) => holds(row)),
  };
}

const rangeIn = (entry: string | number): RegExpMatchArray | null =>
  String(entry)
    .trim()
    .match(/^(\d+)(?:-(\d+))?$/);

/** A test for rows listed by number (`3`), range (`3-5`) or label, and a check that each entry met a standard. */
export function exclusionsOf(entries: readonly (string | number)[]): {
  covers(row: number, label: string): boolean;
  requireAllMet(): void;
} {
  const tests = entries.map((entry) => {
    const range = rangeIn(entry);
    const covers = (row: number, label: string): boolean =>
      range
        ? row >= Number(range[1]) && row <= Number(range[2] ?? range[1])
        : label !== '' && folded(label) === folded(entry);
    return { entry, covers, met: false };
  });
  return {
    covers(row, label) {
      const matching = tests.filter((test) => test.covers(row, label));
      for (const test of matching) test.met = true;
      return matching.length > 0;
    },
    requireAllMet() {
      const unmet = tests.find(({ met }) => !met);
      if (unmet)
        throw new TableError(
          'INVALID_OPTION',
          `Cannot exclude ${quoted(unmet.entry)}: no standard has that row or label. Rows count from 1, below the header.`,
        );
    },
  };
}

/** A warning for each number or range to exclude that is also the label of some other standard. */
export function ambiguousExclusions(
  entries: readonly (string | number)[],
  standards: readonly { row: number; label: string }[],
): string[] {
  return entries.flatMap((entry) => {
    const { covers } = exclusionsOf([entry]);
    const range = rangeIn(entry);
    const isNamed = (label: string): boolean =>
      folded(label) === folded(entry) || (/^\d+$/.test(label) && covers(Number(label), ''));
    const other = range && standards.find(({ row, label }) => isNamed(label) && !covers(row, label));
    if (!other) return [];
    return [
      `${quoted(entry)} was taken as a row to exclude, counted from 1 below the header. The standard with the label ${quoted(other.label)} is row ${other.row}, and was kept.`,
    ];
  });
}

/** A warning if a column of text divides the standards into groups that each span several stimuli, as two analytes would. */
export function groupWarning(
  columns: readonly Column[],
  standards: readonly { source: Row; x: number }[],
): string[] {
  for (const column of columns) {
    const levels = new Map<string, Set<number>>();
    for (const { source, x } of standards) {
      const key = String(source.cells[column.index] ?? '');
      const seen = levels.get(key) ?? new Set();
      if (seen.size < 3) levels.set(key, seen.add(x));
      if (levels.size > 200) break;
    }
    const groups = [...levels].filter(([key, seen]) => key !== '' && seen.size >= 2).map(([key]) => key);
    if (groups.length >= 2 && groups.length > levels.size / 2) {
      const flag = `--where ${quoted(`${column.name || column.index + 1}=${groups[0]}`)}`;
      return [
        `The text in ${describeColumn(column)} splits the rows into groups (${listed(groups.map(quoted))}), and all were fitted together. To fit one, pass ${flag}.`,
      ];
    }
  }
  return [];
}
