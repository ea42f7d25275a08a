// Readings pass through here on the way in, and results on the way out. All between is in the fitted variables.

import { AbsUncertainty, type Uncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import type { Calibration } from '../curve/calibration.ts';
import { PolyCalError } from '../outcome/error.ts';
import { createEstimate, type Estimate, type EstimateParts } from '../outcome/estimate.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import { undoInterval } from '../transform/transform.ts';
import { type Axis, axesOf, inward, outward } from './axis.ts';

type Quantity = 'stimulus' | 'response';

/** For each reading that was carried in, the one that the user gave. */
const originals = /* @__PURE__ */ new WeakMap<UncertaintyLike, UncertaintyLike>();

/** An uncertain number at another value, whose error is this one's times a factor. */
export const moved = (reading: UncertaintyLike, value: number, factor: number): Uncertainty =>
  AbsUncertainty.from(reading)
    .sub(reading.value)
    .mul(reading.uncertainty && factor)
    .add(value);

export function valueInward(calibration: Calibration, quantity: Quantity, value: number): number {
  const axis = axesOf(calibration)[quantity];
  const fitted = inward(axis, value);
  if (!axis || Number.isFinite(fitted)) return fitted;
  throw new PolyCalError(
    'OUT_OF_RANGE',
    `The ${quantity} ${numberInMessage(value)} is outside the range of the transform ${axis.transform.name}.`,
  );
}

export function valueOutward(calibration: Calibration, quantity: Quantity, fitted: number): number {
  const axis = axesOf(calibration)[quantity];
  const value = outward(axis, fitted);
  if (!axis || Number.isFinite(value)) return value;
  throw new PolyCalError(
    'OUT_OF_RANGE',
    `The ${quantity} is outside the range of the transform: its ${axis.transform.name} would be ${numberInMessage(fitted)}.`,
  );
}

export function readingInward(
  calibration: Calibration,
  quantity: Quantity,
  reading: UncertaintyLike,
): UncertaintyLike {
  const axis = axesOf(calibration)[quantity];
  if (!axis) return reading;
  const { value } = reading;
  const carried = moved(reading, valueInward(calibration, quantity, value), axis.transform.derivative(value));
  originals.set(carried, reading);
  return carried;
}

function readingOutward(axis: Axis | undefined, reading: UncertaintyLike): UncertaintyLike {
  if (!axis) return reading;
  const value = outward(axis, reading.value);
  return originals.get(reading) ?? moved(reading, value, 1 / axis.transform.derivative(value));
}

/** The estimate that the user gets. Its uncertainty is first-order, and its interval is the fitted one mapped back. */
export function estimateOutward(
  calibration: Calibration,
  given: Omit<EstimateParts, 'calibrationId'>,
): Estimate {
  const parts = { ...given, calibrationId: calibration.id };
  const fitted = createEstimate(parts);
  if (!calibration.parts.stated) return fitted;
  const axes = axesOf(calibration);
  const transform = axes[parts.quantity]?.transform;
  const value = valueOutward(calibration, parts.quantity, parts.value);
  const factor = 1 / (transform?.derivative(value) ?? 1);
  return createEstimate({
    ...parts,
    value,
    reading: readingOutward(axes[parts.quantity === 'stimulus' ? 'response' : 'stimulus'], parts.reading),
    model: parts.model.mul(factor),
    measurement: parts.measurement.mul(factor),
    interval: (_, __, p) => {
      const interval = fitted.interval(p);
      if (!transform) return interval;
      const [low, high] = undoInterval(transform, interval.low, interval.high);
      return { ...interval, low, high };
    },
  });
}
