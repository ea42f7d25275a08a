import { l1Norm } from '@polycal/linalg';
import type { Calibration } from '../curve/calibration.ts';
import type { Transform } from '../transform/transform.ts';

type Range = readonly [number, number];

/** A transformed variable over its calibrated range. */
export interface Axis {
  readonly transform: Transform;
  /** The calibrated range in the user's unit. */
  readonly range: Range;
  /** The calibrated range in the transformed variable. */
  readonly fitted: Range;
  /** A transformed value no larger than this is zero but for rounding. A root and a reciprocal end at zero. Default 0. */
  readonly noise?: number;
}

/** Those of the variables that are transformed. */
export type Axes = { readonly stimulus?: Axis; readonly response?: Axis };

const NO_AXES: Axes = {};
const known = /* @__PURE__ */ new WeakMap<Calibration, Axes>();

const isWithin = (value: number, [low, high]: Range): boolean => value >= low && value <= high;
const clamp = (value: number, [low, high]: Range): number => Math.max(low, Math.min(high, value));

/** The transformed value, or NaN. Rounding never moves one out of the calibrated range. */
export function inward(axis: Axis | undefined, value: number): number {
  if (!axis) return value;
  const fitted = axis.transform.apply(value);
  return isWithin(value, axis.range) ? clamp(fitted, axis.fitted) : fitted;
}

/** The value in the user's unit, which is not finite if there is none. Rounding never moves one out of the calibrated range. */
export function outward(axis: Axis | undefined, fitted: number): number {
  if (!axis) return fitted;
  const value = axis.transform.undo(Math.abs(fitted) <= (axis.noise ?? 0) ? 0 : fitted);
  return isWithin(fitted, axis.fitted) && Number.isFinite(value) ? clamp(value, axis.range) : value;
}

function responseAxis(transform: Transform, { inverse, series, parts }: Calibration, observed: Range): Axis {
  const noise = 64 * Number.EPSILON * l1Norm(series.coefficients);
  const ends = inverse.accepted.map((accepted, side) => {
    const end = Math.abs(accepted) <= noise ? 0 : accepted;
    // A curve that passes the zero of a root or a reciprocal leaves the user's variable there.
    const fitted = Number.isFinite(transform.undo(end)) ? end : parts.data.yRange[side];
    return { fitted, value: observed.find((y) => transform.apply(y) === fitted) ?? transform.undo(fitted) };
  });
  const [a, b] = ends.map(({ value }) => value);
  return {
    transform,
    range: Object.freeze(a <= b ? [a, b] : [b, a]),
    fitted: [ends[0].fitted, ends[1].fitted],
    noise,
  };
}

export function axesOf(calibration: Calibration): Axes {
  const { data, stated, series } = calibration.parts;
  if (!stated || !data.transforms) return NO_AXES;
  const { stimulus, response } = data.transforms;
  const axes = known.get(calibration) ?? {
    stimulus: stimulus ? { transform: stimulus, range: stated.domain, fitted: series.domain } : undefined,
    response: response ? responseAxis(response, calibration, stated.data.yRange) : undefined,
  };
  known.set(calibration, axes);
  return axes;
}

/** The calibrated range of a variable, in the user's unit. */
export const rangeInUserUnits = (calibration: Calibration, quantity: keyof Axes): Range =>
  axesOf(calibration)[quantity]?.range ??
  (quantity === 'stimulus' ? calibration.series.domain : calibration.inverse.accepted);
