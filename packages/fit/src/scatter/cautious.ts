import type { Caution } from '../cautious/caution.ts';
import { shapeDoubt } from '../cautious/scatter-shape.ts';
import type { Data } from '../problem/data.ts';
import { reweighted } from '../problem/data.ts';
import { shapeLaw, statedLaw } from './laws.ts';
import type { ScatterError, ScatterModel } from './model.ts';

/** Fewer degrees of freedom than this would widen an interval far more than the doubt that they stand for. */
export const LEAST_DOF = 1;

export const allowanceErrors = (allowance: Caution['allowance']): ScatterError[] =>
  allowance ? [{ label: 'choice of degree', parts: [allowance], ofCoefficients: false }] : [];

/** The scatter of a cautious fit: replicates may share an error, and both the shape of the scatter and the degree are in doubt. */
export function cautiousScatter(stated: Data, caution: Caution): ScatterModel {
  const { scale, shared, own, ownDof, replicates, uy, shape, allowance } = caution;
  const dof = scale === null ? Infinity : caution.dof;
  return {
    data: uy ? reweighted(stated, Float64Array.from(uy)) : stated,
    scale,
    dof,
    law: shape ? shapeLaw(shape) : statedLaw(stated),
    size: { shared, own },
    errors: allowanceErrors(allowance),
    newOccasion: [],
    isUniform: false,
    enlargesStated: scale !== null && !stated.estimated && stated.responseErrors !== undefined,
    ofMean(weight, count) {
      const variance = shared + own / count;
      const within = ownDof > 0 ? variance - (scale ?? 0) ** 2 / replicates : 0;
      const floor = stated.estimated ? 0 : 1 / count;
      return {
        uncertainty: Math.sqrt(Math.max(variance, floor) / weight),
        within: within / weight,
        isNew: true,
      };
    },
    // This is Welch–Satterthwaite over the two components. A variance whose logarithm is uncertain by a variance v has
    // about 2/v degrees of freedom, which is how the doubt about the shape at x enters.
    dofAt(x, reading, curveVariance) {
      const share = reading.within && reading.within / (curveVariance() + reading.uncertainty ** 2);
      const ofShape = shape ? shapeDoubt(shape, x) / 2 : 0;
      return Math.max(LEAST_DOF, 1 / ((1 - share) ** 2 / dof + (share && share ** 2 / ownDof) + ofShape));
    },
  };
}
