import type { Data } from './data.ts';

const MOST_SAMPLED = 1000;
/** A number with this many digits was computed, not read from a display. */
const COMPUTED_DIGITS = 13;
const SHORT = 10 ** (COMPUTED_DIGITS - 1);

/** The step to which the readings were rounded: the place of the last digit that any of them uses. 0 if they were not. */
export function resolutionOf(readings: Float64Array): number {
  const stride = Math.ceil(readings.length / MOST_SAMPLED);
  let [place, steps] = [Infinity, Number.NaN];
  for (let i = 0; i < readings.length; i += stride) {
    // Printing a number is slow, so one that is a short multiple of the step so far is passed over.
    const multiple = Math.round(readings[i] * steps);
    if (readings[i] === 0 || (multiple / steps === readings[i] && Math.abs(multiple) < SHORT)) continue;
    const [mantissa, exponent] = Math.abs(readings[i]).toExponential(14).split('e');
    const digits = mantissa.replace(/\.|0*$/g, '').length;
    if (digits >= COMPUTED_DIGITS) return 0;
    place = Math.min(place, Number(exponent) - digits + 1);
    steps = place <= 0 && place >= -22 ? Number(`1e${-place}`) : Number.NaN;
  }
  return place === Infinity ? 0 : Number(`1e${place}`);
}

/** The variance that rounding to such a step gives a reading. */
export const roundingVariance = (resolution: number): number => (resolution * resolution) / 12;

/** The step to which the responses were rounded: one for them all, or one for each. */
export type Steps = number | Float64Array;

export const stepsOf = ({ steps, y }: Data): Steps => steps ?? resolutionOf(y);

export const stepAt = (steps: Steps, index: number): number =>
  typeof steps === 'number' ? steps : steps[index];

/** The variance that rounding gives the responses, as a mean that is weighted by their uncertainties u. */
export function meanRoundingVariance(steps: Steps, u: Float64Array | undefined): number {
  if (typeof steps === 'number') return roundingVariance(steps);
  let sum = 0;
  let weights = 0;
  for (let i = 0; i < steps.length; i++) {
    const weight = u?.[i] ? u[i] ** -2 : 1;
    sum += weight * roundingVariance(steps[i]);
    weights += weight;
  }
  return sum / weights;
}

/** The step of each ratio, given what its reading was divided by. */
export function stepsOfRatios(ratios: Float64Array, divisors: Float64Array): Float64Array {
  const step = resolutionOf(ratios.map((ratio, i) => ratio * divisors[i]));
  return divisors.map((divisor) => (divisor === 0 ? 0 : step / Math.abs(divisor)));
}

/** The step of each response, for standards whose responses are about to be moved, and so to lose the sign of it in their digits. */
export const stepsOfEach = ({ steps, y }: Data): Float64Array =>
  steps ?? new Float64Array(y.length).fill(resolutionOf(y));
