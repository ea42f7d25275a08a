import { leadingMisfit } from '@polycal/linalg/low-level';
import type { Ladder } from '../degree/level-means.ts';
import { spentOn } from '../degree/level-means.ts';
import { remembered } from '../degree/remembered.ts';
import { allocate } from '../problem/allocate.ts';
import { parametersAt } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { reweighted } from '../problem/data.ts';
import type { Levels } from '../problem/levels.ts';
import { meanRoundingVariance } from '../problem/resolution.ts';
import { triangulate } from '../solve/design-matrix.ts';
import { levelled } from '../solve/levelled.ts';
import { responseRounding } from '../solve/solution.ts';
import { withinLevels } from '../solve/within-levels.ts';

/** How probable the standards are under one set of relative uncertainties, whatever their scale and the curve. */
export interface Likelihood {
  /** The logarithm of the restricted likelihood of the means, about a curve of this degree. */
  ofMeans(degree: number): number;
  /** The logarithm of the restricted likelihood of the replicates. */
  readonly ofReplicates: number;
  /** The weighted sum of squares of the means, about a curve of this degree. */
  sumOfMeans(degree: number): number;
  /** The weighted sum of squares of the replicates about their means. */
  readonly sumOfReplicates: number;
}

/** A running product is kept between this number and its reciprocal, far from overflow. */
const SAFE_PRODUCT = 1e100;

/** Σ ln v. A logarithm costs as much as twenty products, so one is taken only where the product would grow unsafe. */
function sumOfLogarithms(values: Float64Array): number {
  let [sum, product] = [0, 1];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const next = product * value;
    if (next < SAFE_PRODUCT && next > 1 / SAFE_PRODUCT) product = next;
    else [sum, product] = [sum + Math.log(product) + Math.log(value), 1];
  }
  return sum + Math.log(product);
}

/** The sum of the weights 1/u², that of their logarithms, and that of the logarithms of each level's weight. */
function sumsOfWeights(
  u: Float64Array,
  { stimuli, of }: Levels,
): Record<'totalWeight' | 'logWeights' | 'logLevelWeights', number> {
  const logWeights = -2 * sumOfLogarithms(u);
  const ofLevels = stimuli.length < u.length ? allocate(stimuli.length) : undefined;
  let totalWeight = 0;
  for (let i = 0; i < u.length; i++) {
    const weight = 1 / (u[i] * u[i]);
    totalWeight += weight;
    if (ofLevels) ofLevels[of[i]] += weight;
  }
  const logLevelWeights = ofLevels ? sumOfLogarithms(ofLevels) : logWeights;
  return { totalWeight, logWeights, logLevelWeights };
}

/**
 * The restricted (REML) likelihood of standards with exact stimuli and uncorrelated responses, under the relative
 * uncertainties u. With the coefficients and the scale integrated out, its logarithm is ½Σ ln w − ½ν ln(sum of squares) − ln|R|,
 * for weights w, ν degrees of freedom and the triangle R of the weighted design. The means and the replicates each have a scale of their own.
 */
export function likelihoodUnder(
  data: Data,
  { family, levels, top, steps }: Ladder,
  u: Float64Array,
): Likelihood {
  const { x } = data;
  const ofOccasions = data.occasions && levelled(reweighted(data, u), family, top);
  const { y } = ofOccasions?.data ?? data;
  const spent = spentOn(levels, ofOccasions?.parameters ?? 0);
  const ofLevelling = ofOccasions?.logDeterminant ?? 0;
  const whitening = { sigma: u, lower: undefined };
  const width = parametersAt(family, top) + 1;
  const r = triangulate({ family, x, shifts: undefined, target: y, whitening }, width - 1);
  const within = withinLevels(y, levels, whitening);
  const withinDof = x.length - levels.stimuli.length - spent.within;

  const { totalWeight, logWeights, logLevelWeights } = sumsOfWeights(u, levels);
  const least =
    (Math.max(meanRoundingVariance(steps, u), responseRounding(data, family) ** 2) * totalWeight) / x.length;
  const dofAt = (degree: number): number =>
    Math.max(0, levels.stimuli.length - parametersAt(family, degree) - spent.between);
  const sumOfMeans = (degree: number): number =>
    Math.max(
      leadingMisfit(r, width, parametersAt(family, degree)) - within,
      least * dofAt(degree),
      Number.MIN_VALUE,
    );
  const sumOfReplicates = Math.max(within, least * withinDof);

  return {
    sumOfMeans,
    sumOfReplicates,
    ofMeans: remembered((degree) => {
      let logDeterminant = spent.between > 0 ? ofLevelling : 0;
      for (let k = 0; k < parametersAt(family, degree); k++)
        logDeterminant += Math.log(Math.abs(r[k * (width + 1)]));
      return (logLevelWeights - dofAt(degree) * Math.log(sumOfMeans(degree))) / 2 - logDeterminant;
    }),
    // Replicates that are all identical are copies, or too coarse to say how the scatter grows.
    ofReplicates:
      within > 0
        ? (logWeights - logLevelWeights - withinDof * Math.log(sumOfReplicates)) / 2 -
          (spent.between > 0 ? 0 : ofLevelling)
        : 0,
  };
}
