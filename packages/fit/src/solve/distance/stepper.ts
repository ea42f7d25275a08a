import type { CurveFamily } from '../../problem/curve-family.ts';
import type { Data } from '../../problem/data.ts';
import type { LinearSystem } from '../design-matrix.ts';
import type { Whitening } from '../whitening.ts';

/** The adjusted stimuli of a distance regression, and how they are moved. */
export interface Stepper {
  /** Where the latest Gauss–Newton step would put the shifts x − ξ. */
  readonly proposedShifts: Float64Array;
  /** The weighted fit at the present adjusted stimuli; undefined if its covariance has become singular. */
  linearise(first: boolean): LinearSystem | undefined;
  /** Works out the shifts that go with new coefficients. Returns the largest move of a stimulus, in its own uncertainties. */
  propose(coefficients: readonly number[], whitening: Whitening): number;
  /** Moves towards the proposal. Returns the fraction of the step taken, or 0 to give up. */
  advance(
    coefficientsAt: (fraction: number) => number[],
    proposedChiSquare: number,
    rounding: number,
  ): number;
}

/** The slope to start from: that of the box round the data, with the sign of their trend. */
export function startingSlope({ x, y, xRange, yRange }: Data, { domain, offset, root }: CurveFamily): number {
  const xLow = +xRange[0];
  const yLow = +yRange[0];
  const rise = yRange[1] - yLow;
  if (xLow === xRange[1])
    return (y[0] - offset || rise) / (xLow - (root ?? domain[0]) || domain[1] - domain[0]);
  let sumX = 0;
  let sumY = 0;
  let sumXY = 0;
  for (let i = 0; i < x.length; i++) {
    sumX += x[i] - xLow;
    sumY += y[i] - yLow;
    sumXY += (x[i] - xLow) * (y[i] - yLow);
  }
  return (sumXY < (sumX / x.length) * sumY ? -rise : rise) / (xRange[1] - xLow);
}
