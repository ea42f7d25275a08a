import type { StandardPoint } from '@polycal/table';
import type { Case } from '../fitting/assess.ts';
import { pointsInUse } from '../fitting/assess.ts';

/** So many of a list, evenly spread, with both its ends. */
export function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from(
    { length: count },
    (_, k) => items[Math.round((k * (items.length - 1)) / Math.max(1, count - 1))],
  );
}

/** A level keeps at least so many of its replicates, so that the summary can still tell scatter from misfit. */
const LEAST_REPLICATES = 4;

/** A case with at most about so many standards: a spread of its levels, some replicates of each, and the `kept` rows. */
export function summaryOf(given: Case, most: number, kept: readonly number[] = []): Case {
  const used = pointsInUse(given.selection);
  if (used.length <= most) return given;
  const levels = new Map<number, StandardPoint[]>();
  for (const point of used) {
    if (!levels.has(point.x)) levels.set(point.x, []);
    levels.get(point.x)?.push(point);
  }
  const count = Math.floor(most / Math.min(LEAST_REPLICATES, used.length / levels.size));
  const chosen = spread(
    [...levels].sort(([a], [b]) => a - b),
    count,
  );
  const taken = new Set(chosen.flatMap(([, points]) => spread(points, Math.round(most / chosen.length))));
  const isTaken = (point: StandardPoint): boolean =>
    taken.has(point) || (!point.excluded && kept.includes(point.row));
  // A matrix is matched to all the points, so under one the others stay, as excluded.
  const points =
    Object.keys(given.matrices).length > 0
      ? given.selection.points.map((point) => (isTaken(point) ? point : { ...point, excluded: true }))
      : used.filter(isTaken);
  return { ...given, selection: { ...given.selection, points } };
}
