import type { Row, Table } from '@polycal/table';
import { isRearranged } from '../sheet/rearranged.ts';
import { changed, type FlagChanges } from '../work/flags.ts';
import type { Edit, Notice } from '../work/use-history.ts';
import type { Exclusion, Work } from '../work/work.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';

/** The numbers of a row, by which a well or a column of the file is known to hold the same standard still. */
const numbersOf = ({ columns }: Table, { cells }: Row): string =>
  columns.flatMap(({ numeric, index }) => (numeric ? String(cells[index]) : [])).join('\t');

const exclusionOf = (sheet: string, table: Table, row: Row): Exclusion => ({
  sheet,
  line: row.line,
  ...(isRearranged(table) && { well: row.cells[0], numbers: numbersOf(table, row) }),
});

/** A well is the same well on whichever line its plate stands. */
const isOf = ({ line, well, numbers }: Exclusion, table: Table, row: Row): boolean =>
  isRearranged(table)
    ? well === row.cells[0] &&
      (table.plate !== undefined || line === row.line) &&
      (numbers === undefined || numbers === numbersOf(table, row))
    : well === undefined && line === row.line;

/** The exclusions that are in this table, by their numbers in it. */
export function excludedRows(
  excluded: readonly Exclusion[],
  sheet: string,
  table: Table,
): Map<number, Exclusion> {
  const own = excluded.filter((each) => each.sheet === sheet);
  return new Map(
    table.rows.flatMap((row, i) => {
      const found = own.find((each) => isOf(each, table, row));
      return found ? [[i + 1, found] as const] : [];
    }),
  );
}

export function exclusionFlags(rows: ReadonlyMap<number, Exclusion>): FlagChanges {
  if (rows.size === 0) return {};
  const reasons = Array.from(rows.values(), ({ reason }) => reason?.trim());
  return {
    exclude: Array.from(rows.keys(), String),
    'exclude-reason': reasons.some(Boolean) ? reasons.map((reason) => reason || 'none given') : undefined,
  };
}

/** The work, with any exclusions that a method gave by number or label tied to their lines. */
export function pinned(work: Work, outcome: Outcome): Work {
  const { table, items } = outcome;
  if (!work.flags.exclude || !table) return work;
  const points = items.flatMap(({ selection }) => selection?.points ?? []).filter(({ excluded }) => excluded);
  const excluded = [...new Map(points.map((point) => [point.row, point])).values()].map(
    ({ row, reason }) => ({
      ...exclusionOf(sheetNameOf(outcome), table, table.rows[row - 1]),
      reason,
    }),
  );
  return {
    ...work,
    excluded,
    flags: changed(work.flags, { exclude: undefined, 'exclude-reason': undefined }),
  };
}

function withExclusion(
  given: Work,
  outcome: Outcome,
  row: number,
  change: (old: Exclusion | undefined, place: Exclusion) => Exclusion[],
): Work {
  const source = outcome.table?.rows[row - 1];
  if (!outcome.table || !source) return given;
  const work = pinned(given, outcome);
  const place = exclusionOf(sheetNameOf(outcome), outcome.table, source);
  const old = excludedRows(work.excluded, place.sheet, outcome.table).get(row);
  return { ...work, excluded: [...work.excluded.filter((each) => each !== old), ...change(old, place)] };
}

/** What asks for the reason of an exclusion. */
const askingWhy = (row: number): Notice => ({ text: `Row ${row} is left out.`, excludedRow: row });

export function toggled(work: Work, outcome: Outcome, row: number): Edit {
  const next = withExclusion(work, outcome, row, (old, place) => (old ? [] : [place]));
  return [next, next.excluded.length > pinned(work, outcome).excluded.length ? askingWhy(row) : undefined];
}

export const excludedFor = (work: Work, outcome: Outcome, row: number, reason?: string): Work =>
  withExclusion(work, outcome, row, (old, place) => [{ ...place, reason: reason ?? old?.reason }]);
