import type { Calibration } from '../curve/calibration.ts';
import { undoInterval } from '../transform/transform.ts';
import { axesOf, inward, outward } from '../units/axis.ts';
import { type BatchResult, BatchStatus, type BatchUncertainty, type Quantity } from './result.ts';

/** A batch of a transformed calibration: its rows are carried in, converted by `convert`, and carried out. */
export function inUserUnits(
  calibration: Calibration,
  quantity: Quantity,
  inputs: ArrayLike<number>,
  u: BatchUncertainty,
  convert: (inputs: ArrayLike<number>, u: BatchUncertainty) => BatchResult,
): BatchResult {
  const axes = axesOf(calibration);
  const [from, to] = [axes[quantity === 'stimulus' ? 'response' : 'stimulus'], axes[quantity]];
  const given = Float64Array.from(inputs, (value) => (Number.isFinite(value) ? value : Number.NaN));
  const carried = given.map((value) => inward(from, value));
  const carriedU =
    from && u !== 'calibration'
      ? given.map((value, i) => {
          const own = typeof u === 'number' ? u : u[i];
          return typeof own === 'number'
            ? own && own * Math.abs(from.transform.derivative(value))
            : Number.NaN;
        })
      : u;
  const fitted = convert(carried, carriedU);
  const { status } = fitted;

  const values = fitted.values.map((value) => outward(to, value));
  const uncertainties = fitted.uncertainties.map(
    (each, i) => each / Math.abs(to?.transform.derivative(values[i]) ?? 1),
  );
  for (let i = 0; i < values.length; i++) {
    const noWayIn = !Number.isNaN(given[i]) && !Number.isFinite(carried[i]);
    const noWayOut = status[i] < BatchStatus.OutOfRange && !Number.isFinite(values[i] + uncertainties[i]);
    if (!noWayIn && !noWayOut) continue;
    status[i] = BatchStatus.OutOfRange;
    values[i] = uncertainties[i] = fitted.values[i] = Number.NaN;
  }
  return Object.freeze({
    values,
    uncertainties,
    status,
    get dof() {
      return fitted.dof;
    },
    intervals(p?: number) {
      const { low, high } = fitted.intervals(p);
      for (let i = 0; to && i < values.length; i++)
        if (status[i] < BatchStatus.OutOfRange)
          [low[i], high[i]] = undoInterval(to.transform, low[i], high[i]);
      return { low, high };
    },
  });
}
