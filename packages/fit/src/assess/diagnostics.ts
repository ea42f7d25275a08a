import { dot } from '@polycal/linalg/low-level';
import type { Calibration } from '../curve/calibration.ts';
import { misfitPValue } from '../degree/scores.ts';
import { allocate, toArray } from '../problem/allocate.ts';
import { linearise } from '../solve/linearise.ts';
import { residualsAndSlopes } from '../solve/residuals-and-slopes.ts';
import { applyWeights, type Whitening } from '../solve/whitening.ts';
import { type LackOfFit, lackOfFit } from './lack-of-fit.ts';
import { studentise } from './studentise.ts';
import { withinOccasions } from './within-occasions.ts';

/** How well the curve describes the standards. Arrays follow the order of the points. Under a transform, all is in the transformed variables. */
export interface Diagnostics {
  /** y − f(x), at the stimuli as given. */
  readonly residuals: readonly number[];
  /** Each residual over its stated standard uncertainty (1/√w under weights), that of the stimulus included. */
  readonly weightedResiduals: readonly number[];
  /** The diagonal of the hat matrix. It sums to the number of free parameters. */
  readonly leverage: readonly number[];
  /** Each residual over its own standard deviation; an estimated scale is estimated without the point. 0 where undefined. */
  readonly studentisedResiduals: readonly number[];
  /** Indices of points whose studentised residual is significant at 1 % over all points, and beyond the readings' rounding. Worst first. Over occasions, a point is judged within its own. */
  readonly suspects: readonly number[];
  /**
   * R², taken about the weighted mean, or for a constrained fit about its additive part. It is `null` if the
   * responses do not vary.
   */
  readonly rSquared: number | null;
  /** The p-value of the χ² test. It is `null` if the scale is estimated, or there are no degrees of freedom. */
  readonly pValue: number | null;
  /**
   * The test of lack of fit. It is `null` unless there are uncorrelated replicates at exact stimuli that differ,
   * and more levels than parameters.
   */
  readonly lackOfFit: LackOfFit | null;
}

function rSquared(
  { data, parts: { family, constraint, chiSquare } }: Calibration,
  whitening: Whitening,
): number | null {
  let centred = data.y.map((y, i) => y - family.offset - (family.additive?.evaluate(data.x[i]) ?? 0));
  if (!constraint?.point && !constraint?.multiplicative && !family.powers?.[0]) {
    const weights = applyWeights(
      whitening,
      centred.map(() => 1),
    );
    const mean = dot(weights, centred) / weights.reduce((sum, weight) => sum + weight, 0);
    centred = centred.map((y) => y - mean);
  }
  const total = dot(centred, applyWeights(whitening, centred.slice()));
  return total > 0 ? 1 - chiSquare / total : null;
}

const WITHOUT_STANDARDS: Diagnostics = {
  residuals: [],
  weightedResiduals: [],
  leverage: [],
  studentisedResiduals: [],
  suspects: [],
  rSquared: null,
  pValue: null,
  lackOfFit: null,
};

export function diagnose(calibration: Calibration): Diagnostics {
  if (calibration.parts.definition) return WITHOUT_STANDARDS;
  const { series, data, dof, scale, parts } = calibration;
  const linearised = linearise(data, parts);
  const { whitening } = linearised;
  const { leverage, studentised, suspects } = studentise(calibration, linearised);
  const within = withinOccasions(calibration);
  const vector = (): Float64Array => allocate(data.x.length);
  const residuals = vector();
  residualsAndSlopes(series.coefficients, series.domain, data, vector(), residuals, vector());
  return {
    residuals: toArray(residuals),
    weightedResiduals: toArray(linearised.residuals.map((value, i) => value / (whitening.sigma?.[i] ?? 1))),
    leverage: toArray(leverage),
    studentisedResiduals: toArray(studentised),
    suspects:
      within === calibration ? suspects : studentise(within, linearise(within.data, within.parts)).suspects,
    rSquared: rSquared(calibration, whitening),
    pValue: scale === null && dof > 0 ? misfitPValue({ ...parts, dof }) : null,
    lackOfFit: lackOfFit(calibration),
  };
}
