// Scatter that grows would give a few readings all the say, and so find structure by chance. The search therefore weights the
// readings by whichever of these laws makes them likeliest, whatever weights the fit had.

import type { Observation, Observed } from './observations.ts';
import type { Terms, Variance } from './regression.ts';
import { Regression } from './regression.ts';

/** The variance of the highest level over that of the lowest. */
const RATIOS = [0.01, 0.1, 10, 100, 1e4];
/** Scatter in proportion to the response stops shrinking at these parts of the greatest. */
const FLOORS = [0.001, 0.03, 0.3];

/** The law of variance that suits some residuals best, once the `given` effects are allowed for. `stated` are the standards' uncertainties. */
export function likeliestVariance(
  observed: Observed,
  given: Terms,
  stated: readonly number[] | null,
): Variance {
  const greatest = observed.all.reduce((most, { expected }) => Math.max(most, Math.abs(expected)), 0);
  const laws: Variance[] = [
    () => 1,
    ...(stated?.every((u) => u > 0) ? [({ point }: Observation) => stated[point] ** 2] : []),
    ...RATIOS.map(
      (ratio): Variance =>
        ({ rank }) =>
          ratio ** rank,
    ),
    ...FLOORS.map(
      (floor): Variance =>
        ({ expected }) =>
          (expected / greatest) ** 2 + floor ** 2,
    ),
  ];
  // Equal scatter has a head start, so that it stands unless the readings speak against it.
  const likelihoods = laws.map(
    (law, k) => new Regression(observed, law).add(given).likelihood + (k === 0 ? 1 : 0),
  );
  return laws[Math.max(0, likelihoods.indexOf(Math.max(...likelihoods)))];
}
