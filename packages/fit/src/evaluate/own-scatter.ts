import { l2Norm } from '@polycal/linalg/low-level';
import { relativeVariance, shapeDoubt } from '../cautious/scatter-shape.ts';
import type { Calibration } from '../curve/calibration.ts';
import { PolyCalError } from '../outcome/error.ts';
import { knowsScatter } from '../problem/data.ts';
import { weightAt } from '../problem/weight-rule.ts';

/** What the calibration says of the mean of a sample's readings. */
export interface OwnScatter {
  readonly uncertainty: number;
  /** The part of its variance that was estimated from the standards' replicates, apart from the scale. It may be negative. */
  readonly within: number;
}

export const NO_READING: OwnScatter = { uncertainty: 0, within: 0 };

/** Fewer degrees of freedom than this would widen an interval far more than the doubt that they stand for. */
const LEAST_DOF = 1;

export function requireKnownScatter({ parts: { data } }: Calibration): void {
  if (knowsScatter(data)) return;
  throw new PolyCalError(
    'INVALID_UNCERTAINTY',
    data.weights
      ? 'The calibration used a vector of weights, so it cannot tell the weight of a new reading. Give its weight or its uncertainty.'
      : 'The calibration used stated uncertainties, which do not tell the scatter of a new reading. Give its uncertainty.',
  );
}

/** The weight of a reading y at the stimulus x, by the calibration's own rule or shape. */
export function ownWeight({ parts: { data, caution } }: Calibration, x: number, y: number): number {
  if (caution?.shape) return 1 / relativeVariance(caution.shape, x);
  return typeof data.weights === 'string' ? weightAt(data.weights, x, y, data.transforms) : 1;
}

export function ownScatter(
  { scale, parts: { data, caution } }: Calibration,
  weight: number,
  count: number,
): OwnScatter {
  if (!caution) return { uncertainty: (scale ?? 0) / Math.sqrt(count * weight), within: 0 };
  const { shared, own, ownDof, replicates } = caution;
  const variance = shared + own / count;
  const within = ownDof > 0 ? variance - (scale ?? 0) ** 2 / replicates : 0;
  const floor = data.estimated ? 0 : 1 / count;
  return { uncertainty: Math.sqrt(Math.max(variance, floor) / weight), within: within / weight };
}

/** The variance of f(x) that rests on the scatter of the standards. */
export function scatterVarianceAt(
  calibration: Calibration,
  x: number,
  fitted: number = l2Norm(calibration.loadings(x)),
): number {
  let variance = fitted * fitted;
  for (const { curve, estimated } of calibration.furtherErrors)
    if (estimated) variance += curve.evaluate(x) ** 2;
  return variance;
}

/**
 * The degrees of freedom of all that rests on that scatter, the curve and the reading together. In a cautious fit
 * they follow Welch–Satterthwaite over its two components, and the doubt about the shape at x lowers them.
 */
export function scatterDof(
  calibration: Calibration,
  x: number,
  reading: OwnScatter,
  curveVariance?: number,
): number {
  const { modelDof, parts } = calibration;
  if (!parts.caution) return modelDof;
  const { shape, ownDof } = parts.caution;
  const variance = (curveVariance ?? scatterVarianceAt(calibration, x)) + reading.uncertainty ** 2;
  const share = reading.within && reading.within / variance;
  const inverse =
    (1 - share) ** 2 / modelDof + (share && share ** 2 / ownDof) + (shape ? shapeDoubt(shape, x) / 2 : 0);
  return Math.max(LEAST_DOF, 1 / inverse);
}

/** That of one bare reading. Its uncertainty is NaN where the calibration's rule gives no usable weight. */
export function scatterOfOne(calibration: Calibration, x: number, y: number): OwnScatter {
  const weight = ownWeight(calibration, x, y);
  return ownScatter(calibration, weight < Infinity ? weight : Number.NaN, 1);
}
