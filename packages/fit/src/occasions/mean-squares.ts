import { dot } from '@polycal/linalg';
import type { MeanSquare } from '../degree/level-means.ts';
import { allocate } from '../problem/allocate.ts';
import type { OccasionsOfPoints } from '../problem/data.ts';
import type { Levels } from '../problem/levels.ts';
import { levelsOf } from '../problem/levels.ts';
import { withinLevels } from '../solve/within-levels.ts';
import type { Share } from './own-curves.ts';
import { removeOwnCurves } from './own-curves.ts';

/** What is left of the standards when each occasion has a curve of its own, by an analysis of variance. */
export interface MeanSquares {
  /** Of the levels about the curve, on every occasion alike: errors of the standards themselves, or of the curve's shape. */
  readonly levels: MeanSquare;
  /** Of the cells, each of which is one level on one occasion, about that. */
  readonly cells: MeanSquare;
  /** Of the replicates within a cell. */
  readonly replicates: MeanSquare;
}

/** With the same levels on every occasion one round is exact. Otherwise each takes out most of what is left. */
const MOST_ROUNDS = 50;
const CONVERGED = 1e-12;

const meanSquare = (sum: number, dof: number): MeanSquare => ({
  value: dof > 0 ? Math.max(0, sum) / dof : 0,
  dof,
});

/** The cells, as levels of their own. */
export function cellsOf(occasions: OccasionsOfPoints, { of, stimuli }: Levels): Levels {
  return levelsOf(Float64Array.from(of, (level, i) => occasions.of[i] * stimuli.length + level));
}

/** Overwrites weighted residuals with what is left when each repeated level has an error of its own too. */
function removeLevels(
  shares: readonly Share[],
  levels: Levels,
  isRepeated: readonly boolean[],
  sigma: Float64Array,
  residuals: Float64Array,
): void {
  const weights = allocate(isRepeated.length);
  for (const [i, level] of levels.of.entries()) weights[level] += sigma[i] ** -2;
  for (let round = 0, before = dot(residuals, residuals); round < MOST_ROUNDS; round++) {
    const errors = allocate(isRepeated.length);
    for (const [i, level] of levels.of.entries())
      if (isRepeated[level]) errors[level] += residuals[i] / sigma[i] / weights[level];
    for (const [i, level] of levels.of.entries()) residuals[i] -= errors[level] / sigma[i];
    removeOwnCurves(shares, residuals);
    const after = dot(residuals, residuals);
    if (!(before - after > CONVERGED * before)) return;
    before = after;
  }
}

/** `weighted` are the residuals over `sigma`, which are the uncertainties before the occasions were weighted equally. */
export function meanSquaresOf(
  shares: readonly Share[],
  levels: Levels,
  cells: Levels,
  sigma: Float64Array,
  weighted: Float64Array,
): MeanSquares {
  const count = levels.stimuli.length;
  const occasionsAt = new Array<number>(count).fill(0);
  for (const cell of cells.stimuli) occasionsAt[cell % count]++;
  const isRepeated = occasionsAt.map((occasions) => occasions > 1);
  const spare = shares.reduce((dof, { directions }) => dof - directions.length, cells.stimuli.length);
  const levelDof = Math.max(
    0,
    Math.min(spare - 1, isRepeated.filter(Boolean).length - shares[0].rows[0].length),
  );

  const residuals = weighted.slice();
  removeOwnCurves(shares, residuals);
  const withLevels = dot(residuals, residuals);
  if (levelDof > 0) removeLevels(shares, levels, isRepeated, sigma, residuals);
  const left = dot(residuals, residuals);
  const pure = withinLevels(
    weighted.map((each, i) => each * sigma[i]),
    cells,
    { sigma, lower: undefined },
  );
  return {
    levels: meanSquare(withLevels - left, levelDof),
    cells: meanSquare(left - pure, spare - levelDof),
    replicates: meanSquare(pure, weighted.length - cells.stimuli.length),
  };
}
