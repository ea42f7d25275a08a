import { foldRows, leadingMisfit, solveLower } from '@polycal/linalg/low-level';
import { allocate } from '../problem/allocate.ts';
import type { Levels } from '../problem/levels.ts';
import type { Whitening } from './whitening.ts';

/** Under correlation a level's mean is not a sum over its own points, so all the means are fitted at once. */
function withinCorrelated(y: Float64Array, { of, stimuli }: Levels, lower: Float64Array): number {
  const m = y.length;
  const width = stimuli.length + 1;
  const columns = new Float64Array(width * m);
  for (let i = 0; i < m; i++) {
    columns[of[i] * m + i] = 1;
    columns[(width - 1) * m + i] = y[i] - y[of.indexOf(of[i])];
  }
  for (let k = 0; k < width; k++) solveLower(lower, m, columns, k * m);
  const r = new Float64Array(width * width);
  foldRows(r, width, columns, m);
  return leadingMisfit(r, width, width - 1);
}

/** The part of χ² that no curve can remove: that of the replicates about the mean of their level. */
export function withinLevels(y: Float64Array, levels: Levels, { sigma, lower }: Whitening): number {
  const count = levels.stimuli.length;
  if (count === y.length) return 0;
  if (lower) return withinCorrelated(y, levels, lower);
  const weights = allocate(count);
  const means = allocate(count);
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const level = levels.of[i];
    const weight = sigma ? 1 / (sigma[i] * sigma[i]) : 1;
    const deviation = y[i] - means[level];
    weights[level] += weight;
    means[level] += deviation * (weight / weights[level]);
    sum += weight * deviation * (y[i] - means[level]);
  }
  return sum;
}
