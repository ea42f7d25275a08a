import { dot } from '@polycal/linalg';
import { outerProductSum, symmetricEigen } from '@polycal/linalg/low-level';
import type { Data, ErrorOrigin } from '../problem/data.ts';
import { unitErrorsOf } from '../problem/linked-errors.ts';
import type { OwnErrors } from '../problem/uncertain-stimuli.ts';
import { scatterOfReadings } from '../problem/uncertain-stimuli.ts';
import { linearise } from '../solve/linearise.ts';
import type { Solution } from '../solve/solution.ts';
import { applyWeights } from '../solve/whitening.ts';

/** An error of the curve that is due to something outside the calibration. */
export interface LinkedCurve extends ErrorOrigin {
  /** What one standard deviation of the error does to the curve, as Chebyshev coefficients. */
  readonly curve: readonly number[];
}

/** The covariance of the coefficients, before any scale, parted by what it is due to. Its parts sum to the whole. */
export interface LinkedStimuli {
  /** The part that is due to each error of a stimulus that was given as an uncertain number. */
  readonly errors: readonly LinkedCurve[];
  /** The part that is due to the readings of a reference: its columns, and the estimate of scale that it rests on, if any. */
  readonly readings?: {
    readonly factor: readonly (readonly number[])[];
    readonly group?: string;
    readonly dof: number | null;
  };
  /** The columns of a factor of the rest. */
  readonly rest: readonly (readonly number[])[];
}

/** A variance below this part of the whole is rounding. */
const ROUNDING = 1e-12;

/** Parts the covariance of a solution. `carriedIn` gives the factor by which a transform multiplies the error of each stimulus. */
export function linkedStimuliOf(
  own: OwnErrors,
  data: Data,
  solution: Solution,
  carriedIn: (index: number) => number,
): LinkedStimuli {
  const { slopes, whitening, valuesOf } = linearise(data, solution);
  const factor = solution.factor();
  const pulls = factor.map((column) => applyWeights(whitening, valuesOf(column)));
  // Each error is worked with in the coordinates of the factor, in which the whole covariance is the identity.
  const coordinatesOf = (loadings: readonly (readonly [number, number])[]): number[] =>
    pulls.map((pull) =>
      loadings.reduce((sum, [i, loading]) => sum - pull[i] * slopes[i] * carriedIn(i) * loading, 0),
    );
  const curveOf = (coordinates: readonly number[]): number[] =>
    factor[0].map(
      (_, k) =>
        dot(
          coordinates,
          factor.map((column) => column[k]),
        ) + 0,
    );
  const factorOf = (covariance: number[][]): number[][] =>
    symmetricEigen(covariance)
      .filter(({ value }) => value > ROUNDING)
      .map(({ value, vector }) => curveOf(vector.map((entry) => entry * Math.sqrt(value))));

  const errors = own.sources
    .flatMap(unitErrorsOf)
    .map(({ origin, loadings }) => ({ origin, coordinates: coordinatesOf([...loadings]) }));
  const ofReadings = own.readings.flatMap(({ loadings }) => {
    const entries = [...loadings];
    return entries[0][1].map((_, k) => coordinatesOf(entries.map(([i, each]) => [i, each[k] ?? 0])));
  });
  const taken = outerProductSum([...errors.map(({ coordinates }) => coordinates), ...ofReadings]);
  const { group, dof = Infinity } = scatterOfReadings(own) ?? {};
  return {
    errors: errors.map(({ origin, coordinates }) => ({ ...origin, curve: curveOf(coordinates) })),
    readings:
      ofReadings.length > 0
        ? {
            factor: factorOf(outerProductSum(ofReadings)),
            group: group?.toString(),
            dof: dof === Infinity ? null : dof,
          }
        : undefined,
    rest: factorOf(taken.map((row, j) => row.map((entry, k) => Number(j === k) - entry))),
  };
}
