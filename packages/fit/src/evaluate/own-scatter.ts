import { l2Norm } from '@polycal/linalg';
import type { Calibration } from '../curve/calibration.ts';
import { varianceAt } from '../curve/further-errors.ts';
import { PolyCalError } from '../outcome/error.ts';
import { knowsScatter } from '../problem/data.ts';
import type { ReadingScatter } from '../scatter/model.ts';

/** Throws unless the calibration can say how a reading with no stated uncertainty scatters. */
export function requireKnownScatter({ parts: { data } }: Calibration): void {
  if (knowsScatter(data)) return;
  throw new PolyCalError(
    'INVALID_UNCERTAINTY',
    data.weights
      ? 'The calibration used a vector of weights, so it cannot tell the weight of a new reading. Give its weight or its uncertainty.'
      : 'The calibration used stated uncertainties, which do not tell the scatter of a new reading. Give its uncertainty.',
  );
}

/** The variance of f(x) that rests on the scatter of the standards. `fitted` is the uncertainty due to the coefficients alone. */
export function scatterVarianceAt(
  calibration: Calibration,
  x: number,
  fitted: number = l2Norm(calibration.loadings(x)),
): number {
  let variance = fitted * fitted;
  for (const { curves, estimated } of calibration.furtherErrors)
    if (estimated) variance += varianceAt(curves, x);
  return variance;
}

/** The degrees of freedom of all that rests on the scatter of the standards at x: the curve and a reading together. */
export const scatterDof = (calibration: Calibration, x: number, reading: ReadingScatter): number =>
  calibration.scatter.dofAt(x, reading, () => scatterVarianceAt(calibration, x));

/** The scatter of one bare reading y at the stimulus x. Its uncertainty is NaN where the law gives no usable weight. */
export function scatterOfOne({ scatter }: Calibration, x: number, y: number): ReadingScatter {
  const weight = scatter.law.weightAt(x, y);
  return scatter.ofMean(weight < Infinity ? weight : Number.NaN, 1);
}
