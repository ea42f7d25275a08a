import type { Calibration } from '../curve/calibration.ts';
import { attempt } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import type { Estimate } from '../outcome/estimate.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import type { Remedy } from '../outcome/remedy.ts';
import { axesOf, outward, rangeInUserUnits } from '../units/axis.ts';

const EXTRAPOLATE: Remedy = {
  method: { extrapolate: true },
  reason: 'If it cannot be brought into range, the curve can be extended to it.',
};

/** The error for a value beyond the calibrated range. It carries the extrapolated `estimate`, if there is one. */
export function outOfRange(
  calibration: Calibration,
  quantity: 'stimulus' | 'response',
  fitted: number,
  estimate: () => Estimate | undefined,
): PolyCalError {
  const name = quantity === 'stimulus' ? 'Stimulus' : 'Response';
  const value = outward(axesOf(calibration)[quantity], fitted);
  const [low, high] = rangeInUserUnits(calibration, quantity);
  const result = attempt(estimate);
  const found = result.ok ? result.value : undefined;
  const unreachable = found ? '' : ' The curve does not lead there, so it cannot be extrapolated.';
  return new PolyCalError(
    'OUT_OF_RANGE',
    `${name} ${numberInMessage(value, low, high)} is ${value < low ? 'below' : 'above'} the calibrated range (${numberInMessage(low, value, high)} to ${numberInMessage(high, value, low)}).${unreachable}`,
    found && { estimate: found, remedies: [EXTRAPOLATE] },
  );
}

export const isOutside = (x: number, range: readonly [number, number]): boolean =>
  x < range[0] || x > range[1];
