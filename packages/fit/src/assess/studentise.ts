import { coverageFactor } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { roundingVariance, stepAt, stepsOf } from '../problem/resolution.ts';
import type { Linearised } from '../solve/linearise.ts';
import { responseRounding } from '../solve/solution.ts';
import { allowForLinked } from '../solve/unabsorbed.ts';
import { applyWeights, unitErrorNorm, weightDiagonal } from '../solve/whitening.ts';

/** Each point's pull on the curve, its residual over that residual's own standard deviation, and those that stand out. */
export function studentise(
  { data, dof, scale, parts: { family, factor, chiSquare } }: Calibration,
  linearised: Linearised,
): { leverage: Float64Array; studentised: Float64Array; suspects: number[] } {
  const m = data.x.length;
  const { whitening, valuesOf } = linearised;
  const residuals =
    data.linked && dof > 0
      ? allowForLinked(data, data.linked, linearised, factor).residuals()
      : linearised.residuals;
  // With A the design and W = V⁻¹, the hat matrix is ASSᵀAᵀW, and Wr has covariance W − WASSᵀAᵀW.
  const leverage = new Float64Array(m);
  const weights = weightDiagonal(whitening, m);
  const variances = weights.slice();
  for (const column of factor) {
    const values = valuesOf(column);
    const weighted = applyWeights(whitening, values.slice());
    for (let i = 0; i < m; i++) {
      leverage[i] += values[i] * weighted[i];
      variances[i] -= weighted[i] * weighted[i];
    }
  }

  const noise = (responseRounding(data, family) * unitErrorNorm(whitening, m)) ** 2;
  const steps = stepsOf(data);
  const critical = coverageFactor(1 - 0.01 / m, scale === null ? Infinity : Math.max(1, dof - 1));
  const suspects: number[] = [];
  const studentised = applyWeights(whitening, residuals.slice()).map((value, i) => {
    if (chiSquare <= noise || !(variances[i] > 1e-10 * weights[i]) || (scale !== null && dof < 2)) return 0;
    const z = value / Math.sqrt(variances[i]);
    const ofOthers =
      scale === null ? 1 : Math.max(chiSquare - z * z, noise, Number.EPSILON * chiSquare) / (dof - 1);
    // Rounded readings can agree far better than their rounding, and one count would then make an outlier.
    const believable =
      scale === null ? 1 : Math.max(ofOthers, roundingVariance(stepAt(steps, i)) * weights[i]);
    if (Math.abs(z) > critical * Math.sqrt(believable)) suspects.push(i);
    return z / Math.sqrt(ofOthers);
  });
  suspects.sort((a, b) => Math.abs(studentised[b]) - Math.abs(studentised[a]));
  return { leverage, studentised, suspects };
}
