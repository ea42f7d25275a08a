import type { Calibration } from '../curve/calibration.ts';
import { varianceAt } from '../curve/calibration.ts';
import { scatterOfOne, scatterVarianceAt } from '../evaluate/own-scatter.ts';
import { NO_READING, STATED_READING } from '../scatter/model.ts';
import {
  type BatchResult,
  BatchStatus,
  type BatchUncertainty,
  batchResult,
  type Quantity,
} from './result.ts';

/**
 * Completes a batch of exact readings, in place, with what the kernels do not know: shared errors, occasions, the allowance for
 * the degree, and degrees of freedom that vary along the curve.
 */
export function withFurtherErrors(
  calibration: Calibration,
  quantity: Quantity,
  inputs: ArrayLike<number>,
  u: BatchUncertainty,
  exact: BatchResult,
): BatchResult {
  const { values, uncertainties, status } = exact;
  const { slope, furtherErrors, newOccasion, scatter } = calibration;
  const inverting = quantity === 'stimulus';
  const dof = new Float64Array(values.length);
  let least = Infinity;
  for (let i = 0; i < values.length; i++) {
    if (status[i] >= BatchStatus.OutOfRange) continue;
    const x = inverting ? values[i] : inputs[i];
    const steepness = Math.abs(slope.evaluate(x));
    const given = u === 'calibration' ? 0 : typeof u === 'number' ? u : u[i];
    const enlarged = inverting && scatter.enlargesStated && typeof given === 'number' && given > 0;
    const own =
      u === 'calibration'
        ? scatterOfOne(calibration, x, inputs[i])
        : enlarged
          ? scatter.ofMean(given ** -2, 1)
          : inverting
            ? STATED_READING
            : NO_READING;
    const stated = enlarged ? 0 : given;
    if (!(typeof stated === 'number' && stated >= 0 && stated + own.uncertainty < Infinity)) {
      values[i] = uncertainties[i] = Number.NaN;
      status[i] = BatchStatus.NotANumber;
      continue;
    }
    // Variances are summed in the unit of the response.
    const ofCurve = scatterVarianceAt(
      calibration,
      x,
      inverting ? uncertainties[i] * steepness : uncertainties[i],
    );
    const ofScatter = ofCurve + own.uncertainty ** 2 + (inverting ? varianceAt(newOccasion, x) : 0);
    let variance = ofScatter + (inverting ? stated : stated * steepness) ** 2;
    for (const { curves, estimated } of furtherErrors) if (!estimated) variance += varianceAt(curves, x);
    uncertainties[i] = inverting ? Math.sqrt(variance) / steepness : Math.sqrt(variance);
    dof[i] = variance > 0 ? scatter.dofAt(x, own, () => ofCurve) * (variance / ofScatter) ** 2 : Infinity;
    least = Math.min(least, dof[i]);
  }
  return batchResult(exact, { least, at: (i) => dof[i] });
}
