const MOST_SAMPLED = 1000;
/** A number with this many digits was computed, not read from a display. */
const COMPUTED_DIGITS = 13;

/** The step to which the readings were rounded: the place of the last digit that any of them uses. 0 if they were not. */
export function resolutionOf(readings: Float64Array): number {
  const stride = Math.ceil(readings.length / MOST_SAMPLED);
  let place = Infinity;
  for (let i = 0; i < readings.length; i += stride) {
    if (readings[i] === 0) continue;
    const [mantissa, exponent] = Math.abs(readings[i]).toExponential(14).split('e');
    const digits = mantissa.replace(/\.|0*$/g, '').length;
    if (digits >= COMPUTED_DIGITS) return 0;
    place = Math.min(place, Number(exponent) - digits + 1);
  }
  return place === Infinity ? 0 : Number(`1e${place}`);
}

/** The variance that rounding to such a step gives a reading. */
export const roundingVariance = (resolution: number): number => (resolution * resolution) / 12;
