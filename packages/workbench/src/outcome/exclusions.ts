import type { Row, Table } from '@polycal/table';
import { isRearranged } from '../sheet/rearranged.ts';
import { changed, type FlagChanges } from '../work/flags.ts';
import type { Exclusion, Work } from '../work/work.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';

const exclusionOf = (sheet: string, table: Table, { line, cells }: Row): Exclusion => ({
  sheet,
  line,
  well: isRearranged(table) ? cells[0] : undefined,
});

const isSame = (a: Exclusion, b: Exclusion): boolean =>
  a.sheet === b.sheet && a.line === b.line && a.well === b.well;

/** The exclusions that are in this table, by their numbers in it. */
export function excludedRows(
  excluded: readonly Exclusion[],
  sheet: string,
  table: Table,
): Map<number, Exclusion> {
  const lines = new Set(excluded.map(({ line }) => line));
  return new Map(
    table.rows.flatMap((row, i) => {
      const found =
        lines.has(row.line) && excluded.find((each) => isSame(each, exclusionOf(sheet, table, row)));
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
  const others = work.excluded.filter((each) => !isSame(each, place));
  return {
    ...work,
    excluded: [
      ...others,
      ...change(
        work.excluded.find((each) => isSame(each, place)),
        place,
      ),
    ],
  };
}

export const toggled = (work: Work, outcome: Outcome, row: number): Work =>
  withExclusion(work, outcome, row, (old, place) => (old ? [] : [place]));

export const excludedFor = (work: Work, outcome: Outcome, row: number, reason?: string): Work =>
  withExclusion(work, outcome, row, (old, place) => [{ ...place, reason: reason ?? old?.reason }]);

/** After `removed` lines from `first` on have given way to `added` others. */
export function shifted(
  excluded: readonly Exclusion[],
  sheet: string,
  first: number,
  removed: number,
  added: number,
): Exclusion[] {
  return excluded.flatMap((each) => {
    if (each.sheet !== sheet || each.line < first) return [each];
    return each.line < first + removed ? [] : [{ ...each, line: each.line + added - removed }];
  });
}
