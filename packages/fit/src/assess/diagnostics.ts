import { dot } from '@polycal/linalg/low-level';
import { chiSquarePValue, coverageFactor } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { residualsAndSlopes } from '../solve/residuals-and-slopes.ts';
import { responseRounding } from '../solve/solution.ts';
import {
  applyWeights,
  effectiveWhitening,
  responseWhitening,
  unitErrorNorm,
  type Whitening,
  weightDiagonal,
} from '../solve/whitening.ts';
import { type LackOfFit, lackOfFit } from './lack-of-fit.ts';

/** How well the curve describes the standards. Arrays follow the order of the points. */
export interface Diagnostics {
  /** y − f(x), at the stimuli as given. */
  readonly residuals: readonly number[];
  /** Each residual over its stated standard uncertainty (1/√w under weights), that of the stimulus included. */
  readonly weightedResiduals: readonly number[];
  /** The diagonal of the hat matrix. It sums to the number of free parameters. */
  readonly leverage: readonly number[];
  /** Each residual over its own standard deviation; an estimated scale is estimated without the point. 0 where undefined. */
  readonly studentisedResiduals: readonly number[];
  /** Indices of points whose studentised residual is significant at 1 % over all points, worst first. */
  readonly suspects: readonly number[];
  /** About the weighted mean; for a constrained fit, about its additive part. `null` if the responses do not vary. */
  readonly rSquared: number | null;
  /** Of the χ² test. `null` if the scale is estimated, or there are no degrees of freedom. */
  readonly pValue: number | null;
  /** `null` unless there are uncorrelated replicates at exact stimuli that differ, and more levels than parameters. */
  readonly lackOfFit: LackOfFit | null;
}

function rSquared(
  { parts: { data, family, constraint, chiSquare } }: Calibration,
  whitening: Whitening,
): number | null {
  let centred = data.y.map((y, i) => y - family.offset - (family.additive?.evaluate(data.x[i]) ?? 0));
  if (!constraint?.point && !constraint?.multiplicative) {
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

export function diagnose(calibration: Calibration): Diagnostics {
  const { series, dof, scale, parts } = calibration;
  const { data, factor, chiSquare } = parts;
  const m = data.x.length;
  const vector = (): Float64Array => new Float64Array(m);
  const [zeros, residuals, linearised, slopes, spare] = [vector(), vector(), vector(), vector(), vector()];
  const shifts = parts.shifts ?? zeros;
  residualsAndSlopes(series.coefficients, series.domain, data, zeros, residuals, slopes);
  residualsAndSlopes(series.coefficients, series.domain, data, shifts, linearised, slopes);
  for (let i = 0; i < m; i++) linearised[i] -= slopes[i] * shifts[i];
  const whitening = data.stimulusErrors
    ? effectiveWhitening(data, slopes, vector())
    : responseWhitening(data);

  // With A the design and W = V⁻¹, the hat matrix is ASSᵀAᵀW, and Wr has covariance W − WASSᵀAᵀW.
  const [leverage, weights] = [vector(), weightDiagonal(whitening, m)];
  const variances = weights.slice();
  for (const column of factor) {
    const values = vector();
    residualsAndSlopes(column, series.domain, { x: data.x, y: zeros }, shifts, values, spare);
    const weighted = applyWeights(whitening, values.slice());
    for (let i = 0; i < m; i++) {
      leverage[i] += values[i] * weighted[i];
      variances[i] -= weighted[i] * weighted[i];
    }
  }

  const noise = (responseRounding(data, parts.family) * unitErrorNorm(whitening, m)) ** 2;
  const studentised = applyWeights(whitening, linearised.slice()).map((value, i) => {
    if (chiSquare <= noise || !(variances[i] > 1e-10 * weights[i]) || (scale !== null && dof < 2)) return 0;
    const z = value / Math.sqrt(variances[i]);
    return scale === null
      ? z
      : z / Math.sqrt(Math.max(chiSquare - z * z, noise, Number.EPSILON * chiSquare) / (dof - 1));
  });
  const critical = coverageFactor(1 - 0.01 / m, scale === null ? Infinity : Math.max(1, dof - 1));
  const suspects: number[] = [];
  for (let i = 0; i < m; i++) if (Math.abs(studentised[i]) > critical) suspects.push(i);

  return {
    residuals: Array.from(residuals),
    weightedResiduals: Array.from(linearised, (value, i) => value / (whitening.sigma?.[i] ?? 1)),
    leverage: Array.from(leverage),
    studentisedResiduals: Array.from(studentised),
    suspects: suspects.sort((a, b) => Math.abs(studentised[b]) - Math.abs(studentised[a])),
    rSquared: rSquared(calibration, whitening),
    pValue: scale === null && dof > 0 ? chiSquarePValue(chiSquare, dof) : null,
    lackOfFit: lackOfFit(calibration),
  };
}
