// The columns that were not used, as things that the residuals may follow.

import type { Column, Roles, StandardPoint, Table } from '@polycal/table';
import { describeColumn, typedCell } from '@polycal/table';
import type { Observation, Observed } from './observations.ts';
import { Regression } from './regression.ts';
import type { Suspect } from './suspect.ts';
import { byGroups, variesApart, withGain } from './suspect.ts';

/** A column with more groups than this is taken for labels. */
export const MOST_GROUPS = 40;
/** A column of numbers with no more values than this may be groups, as days 1, 2 and 3 are. */
const MOST_NUMBERED_GROUPS = 12;

/** What instruments call the figures that they work out from a response. */
const DERIVED =
  /accura|recover|\bdev|\bdiff|\berr|resid|bias|calc|found|measured|result|back|final|correct|ratio|s\/n|\bsnr\b|\b(?:cv|rsd|sd|re|mean|avg|net)\b|height|width|area|flag|pass|status|outlier/i;

/** A column that leaves no more than this part of the scatter was worked out from it. */
const EXACT = 5e-4;

/** Whether some groups each have several levels, and at least one has different groups. */
function areCrossed(groups: readonly string[], { all }: Observed): boolean {
  const levels = new Map<string, Set<number>>();
  for (const { point, x } of all) levels.set(groups[point], (levels.get(groups[point]) ?? new Set()).add(x));
  const spanning = [...levels.values()].filter(({ size }) => size > 1).length;
  return levels.size > 1 && levels.size <= MOST_GROUPS && spanning > levels.size / 2;
}

function asGroups(name: string, groups: readonly string[], observed: Observed, column?: Column): Suspect[] {
  if (!areCrossed(groups, observed)) return [];
  const terms = byGroups(groups);
  // Groups that each have their own part of the range would only stand in for the shape of the curve.
  if (!terms(observed.all[0]).some((_, j) => variesApart(observed, (each) => terms(each)[j]))) return [];
  return [{ pattern: { kind: 'influence', name, groups }, column, observed, forms: [withGain(terms)] }];
}

/** Whether a column is all but a function of the stimulus and the response, as a deviation in percent is. */
function explainsExactly(observed: Observed, value: (observation: Observation) => number): boolean {
  const regression = new Regression(observed, () => 1);
  const before = regression.sumOfSquares;
  const greatest = Math.max(...observed.all.map(({ x }) => Math.abs(x)));
  regression.add((each) =>
    [1, each.x / greatest, each.height, each.height ** 2].map((term) => term * value(each)),
  );
  return regression.dof > 0 && regression.sumOfSquares < EXACT * before;
}

function asQuantity(column: Column, values: readonly (number | null)[], whole: Observed): Suspect[] {
  const observed = { ...whole, all: whole.all.filter(({ point }) => values[point] !== null) };
  if (observed.all.length < whole.all.length / 2) return [];
  const raw = observed.all.map(({ point }) => values[point] ?? 0);
  // A time or a count of injections that runs with the rows is what the search for drift looks at.
  const runsWithRows = raw.every((each, i) => i === 0 || each > raw[i - 1]);
  const mean = raw.reduce((sum, each) => sum + each) / raw.length;
  const value = ({ point }: Observation): number => (values[point] ?? 0) - mean;
  if (runsWithRows || !variesApart(observed, value) || explainsExactly(observed, value)) return [];
  return [
    {
      pattern: { kind: 'influence', name: column.header, values },
      column,
      observed,
      forms: [withGain((each) => [value(each)])],
    },
  ];
}

/** The text of a column for each of some points. */
export const groupsIn = ({ index }: Column, points: readonly StandardPoint[]): string[] =>
  points.map(({ source }) => String(source.cells[index] ?? ''));

/** The name of the replicate column that each point was read from. */
export const replicateColumnsOf = ({ y }: Roles, points: readonly StandardPoint[]): string[] =>
  points.map(({ column = 0 }) => y.find(({ index }) => index === column)?.reference ?? String(column + 1));

function unusedColumns({ columns }: Table, roles: Roles): Column[] {
  const { x, y, ux, uy, u, sharedUx = [], sharedUy = [], type, internalStandard, occasion } = roles;
  const sources = [ux, uy, u, ...sharedUx, ...sharedUy].map((source) => source?.column);
  const used = new Set(
    [x, ...y, type, internalStandard, occasion, ...sources].map((column) => column?.index),
  );
  return columns.filter(({ index, header }) => !used.has(index) && !DERIVED.test(header));
}

/** The suspects among the unused columns. The replicate columns are one too, since each may be a series of its own. */
export function suspectsInColumns(
  table: Table,
  roles: Roles,
  points: readonly StandardPoint[],
  observed: Observed,
): Suspect[] {
  const inColumns = unusedColumns(table, roles).flatMap((column) => {
    const distinct = new Set(observed.all.map(({ point }) => points[point].source.cells[column.index])).size;
    if (distinct < 2) return [];
    const name = column.header || describeColumn(column);
    if (!column.numeric)
      return distinct > MOST_GROUPS ? [] : asGroups(name, groupsIn(column, points), observed, column);
    const numbered =
      distinct <= Math.min(MOST_NUMBERED_GROUPS, observed.all.length / 3)
        ? asGroups(name, groupsIn(column, points), observed, column)
        : [];
    if (numbered.length > 0) return numbered;
    const values = points.map(({ source }) => typedCell(source.cells[column.index] ?? '', column));
    return asQuantity(
      { ...column, header: name },
      values.map((value) => (typeof value === 'number' ? value : null)),
      observed,
    );
  });
  return [
    ...inColumns,
    ...(roles.y.length > 1 ? asGroups('Replicate column', replicateColumnsOf(roles, points), observed) : []),
  ];
}
