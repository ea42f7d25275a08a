import type { Fit } from '@polycal/fit';
import type { StandardPoint } from '@polycal/table';
import type { Case } from '../fitting/assess.ts';
import { pointsInUse } from '../fitting/assess.ts';
import { expectedInterval } from './breadth.ts';
import type { Move } from './move.ts';
import { excluding, rowsInWords } from './move.ts';
import { bareFit, changed } from './trial.ts';

/** Leaving out a row or a level, with the standards that go. */
export interface Exclusion extends Move {
  readonly points: readonly StandardPoint[];
}

/** With fewer levels than this, none can be spared. */
const LEAST_LEVELS = 4;
/** The risk that some standard of a sound calibration is found far from what the others expect. */
const RISK = 0.01;

function groupedBy(points: readonly StandardPoint[], key: 'row' | 'x'): StandardPoint[][] {
  const groups = new Map<number, StandardPoint[]>();
  for (const point of points) groups.set(point[key], [...(groups.get(point[key]) ?? []), point]);
  return [...groups.values()];
}

/**
 * Leaves out each row of a summary in turn, and each level, and gives those that leave the least scatter first. A wrong
 * standard with much weight pulls the curve to itself, so its own residual may be the least of all. `all` are the standards in use.
 */
export function exclusionsInTurn(summary: Case, all: readonly StandardPoint[]): Exclusion[] {
  const used = pointsInUse(summary.selection);
  const levels = groupedBy(used, 'x');
  const isOneRow = (points: readonly StandardPoint[]): boolean =>
    points.every(({ row }) => row === points[0].row);
  const spare = levels.length >= LEAST_LEVELS;
  const rows = groupedBy(used, 'row').filter(
    (points) => spare || !levels.some((level) => isOneRow(level) && level[0] === points[0]),
  );
  const wholeLevels = spare
    ? levels.filter((level) => !isOneRow(level)).map(([{ x }]) => all.filter((point) => point.x === x))
    : [];
  // A cautious fit would weight each candidate anew, and their sums of squares could not be compared.
  const plain = changed(summary, { cautious: null });
  const tried = [...rows, ...wholeLevels].flatMap((points) => {
    const fit = bareFit(changed(plain, excluding(points)));
    // A whole level must do clearly better than the worst of its rows alone.
    return fit && fit.dof > 0
      ? [{ points, scatter: (fit.chiSquare / fit.dof) * (isOneRow(points) ? 1 : 2) }]
      : [];
  });
  return tried
    .sort((a, b) => a.scatter - b.scatter)
    .map(({ points }) => ({
      kind: 'exclusion',
      changes: excluding(points),
      words: [`leave out ${rowsInWords(points)}, which needs a reason`],
      reason: `Leaving out each standard in turn points to ${rowsInWords(points)}, whose exclusion needs a reason.`,
      points,
    }));
}

/** Whether the standards that are left out lie beyond what a fit of the others expects, when `count` were tried. */
export function isFarFrom(others: Fit, { points }: Exclusion, count: number): boolean {
  const interval = expectedInterval(others, points[0], points.length, 1 - RISK / count);
  const mean = points.reduce((sum, { y }) => sum + y, 0) / points.length;
  return interval !== undefined && (mean < interval.low || mean > interval.high);
}

/** A range that is narrowed keeps at least so many levels. */
const LEAST_LEVELS_LEFT = 5;

/** Leaving out the highest level, or the lowest. */
export function narrowings(all: readonly StandardPoint[]): Move[] {
  const levels = [...new Set(all.map(({ x }) => x))].sort((a, b) => a - b);
  if (levels.length <= LEAST_LEVELS_LEFT) return [];
  return [levels[levels.length - 1], levels[0]].map((end) => {
    const points = all.filter(({ x }) => x === end);
    return {
      kind: 'exclusion',
      changes: excluding(points),
      words: [
        `narrow the range by leaving out ${rowsInWords(points)}, which needs a reason such as a plateau`,
      ],
    };
  });
}
