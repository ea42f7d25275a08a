import { dot } from '@polycal/linalg';
import { symmetricEigen } from '@polycal/linalg/low-level';
import type { Data, OccasionsOfPoints } from '../problem/data.ts';
import { levelsOf } from '../problem/levels.ts';
import { meanRoundingVariance, stepsOf } from '../problem/resolution.ts';
import { linearise } from '../solve/linearise.ts';
import type { Solution } from '../solve/solution.ts';
import { occasionWeights } from './equal-weights.ts';
import type { MeanSquares } from './mean-squares.ts';
import { cellsOf, meanSquaresOf } from './mean-squares.ts';
import type { Occasions } from './occasions.ts';
import { jackknife, sharesOf, weighted } from './own-curves.ts';

type Within = Pick<Occasions, 'own' | 'shared' | 'withinDof'>;

/**
 * Splits the scatter within an occasion into what replicates share and what they do not, by the method of moments.
 * No variance is believed below `floor`. With no replicates to show otherwise, a cautious fit takes all above it as shared.
 */
function withinOf(
  { cells, replicates }: MeanSquares,
  perCell: number,
  floor: number,
  cautious: boolean,
): Within {
  const own = Math.max(floor, replicates.value);
  if (replicates.dof > 0 && cells.dof > 0 && cells.value > own)
    return { own, shared: (cells.value - own) / perCell, withinDof: cells.dof };
  const withinDof = cells.dof + replicates.dof;
  const pooled = (cells.value * cells.dof + replicates.value * replicates.dof) / withinDof;
  if (!(pooled > floor)) return { own: floor, shared: 0, withinDof: 0 };
  return cautious && replicates.dof === 0
    ? { own: floor, shared: pooled - floor, withinDof }
    : { own: pooled, shared: 0, withinDof };
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** The components of the scatter about a mean curve. `data` are the standards as it was fitted to them, with the occasions weighted equally. */
export function componentsAbout(
  data: Data,
  occasions: OccasionsOfPoints,
  solution: Solution,
  cautious: boolean,
): Occasions {
  const linearised = linearise(data, solution);
  const { residuals, whitening } = linearised;
  const factor = solution.factor();
  const shares = sharesOf(occasions, linearised, factor);
  const covariance = jackknife(shares, weighted(residuals, whitening), occasions.names);

  const weights = occasionWeights(occasions);
  const sigma = residuals.map((_, i) => (whitening.sigma?.[i] ?? 1) * Math.sqrt(weights[occasions.of[i]]));
  const levels = levelsOf(data.x);
  const cells = cellsOf(occasions, levels);
  const squares = meanSquaresOf(
    shares,
    levels,
    cells,
    sigma,
    residuals.map((each, i) => each / sigma[i]),
  );
  const perCell = data.x.length / cells.stimuli.length;
  const rounding = meanRoundingVariance(stepsOf(data), sigma) * mean(Array.from(sigma, (each) => each ** -2));
  const within = withinOf(squares, perCell, data.estimated ? rounding : 1, cautious);

  const perCellOfEach = shares.map(
    ({ points }) => points.length / new Set(points.map((i) => cells.of[i])).size,
  );
  const variance = mean(weights.map((weight, s) => weight * (within.own + within.shared * perCellOfEach[s])));
  // The jackknife holds the scatter within the occasions too, and is never believed to be less.
  const between = symmetricEigen(covariance)
    .filter(({ value }, _, [greatest]) => value - variance > 1e-12 * greatest.value)
    .map(({ value, vector }) =>
      factor[0].map(
        (_, k) =>
          Math.sqrt(value - variance) *
            dot(
              vector,
              factor.map((column) => column[k]),
            ) +
          0,
      ),
    );
  return {
    names: occasions.names,
    ...within,
    scale: Math.sqrt(variance),
    between,
    levelMisfit: Math.max(0, squares.levels.value - within.own - within.shared * perCell),
    levelDof: squares.levels.dof,
  };
}
