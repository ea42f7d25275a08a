import type { Series } from '@polycal/series';
import type { Calibration } from '../curve/calibration.ts';
import type { FurtherError } from '../curve/further-errors.ts';
import { varianceAt } from '../curve/further-errors.ts';
import { scatterOfOne, scatterVarianceAt } from '../evaluate/own-scatter.ts';
import { NO_READING, STATED_READING } from '../scatter/model.ts';
import {
  type BatchResult,
  BatchStatus,
  type BatchUncertainty,
  batchResult,
  type Quantity,
} from './result.ts';

/** The errors that do not rest on the calibration's own scatter, by the estimate of scale that they rest on. */
function groupsOf(errors: readonly FurtherError[]): { curves: Series[]; dof: number }[] {
  const groups = new Map<unknown, { curves: Series[]; dof: number }>();
  for (const error of errors.filter(({ estimated }) => !estimated)) {
    const { curves = [], dof = Infinity } = groups.get(error.group ?? error) ?? {};
    groups.set(error.group ?? error, {
      curves: [...curves, ...error.curves],
      dof: Math.min(dof, error.dof ?? Infinity),
    });
  }
  return [...groups.values()];
}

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
  const groups = groupsOf(furtherErrors);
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
    let ofGroups = 0;
    for (const { curves, dof: ofGroup } of groups) {
      const part = varianceAt(curves, x);
      variance += part;
      ofGroups += (part * part) / ofGroup;
    }
    uncertainties[i] = inverting ? Math.sqrt(variance) / steepness : Math.sqrt(variance);
    dof[i] = variance > 0 ? scatter.dofAt(x, own, () => ofCurve) * (variance / ofScatter) ** 2 : Infinity;
    if (ofGroups > 0) dof[i] = 1 / (1 / dof[i] + ofGroups / (variance * variance));
    least = Math.min(least, dof[i]);
  }
  return batchResult(exact, { least, at: (i) => dof[i] });
}
