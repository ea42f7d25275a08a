import type { Transform } from '@polycal/fit';

/** Where a value stands along an axis; NaN if it has no place. It rises with the value, whatever the transform does. */
export function placeOn(transform: Transform | null): (value: number) => number {
  if (!transform) return (value) => value;
  const sign = transform.name.startsWith('reciprocal') ? -1 : 1;
  return (value) => sign * transform.apply(value);
}

/** 1, 2 or 5 times a power of ten, and no more than `size`. */
function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * ([5, 2].find((factor) => factor * decade <= size) ?? 1);
}

/** Round values in a range, the roundest first. */
function roundValues(low: number, high: number, byDecades: boolean): number[] {
  if (byDecades) {
    const first = Math.floor(Math.log10(low));
    const exponents = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, k) => first + k);
    return [1, 5, 2].flatMap((factor) => exponents.map((exponent) => Number(`${factor}e${exponent}`)));
  }
  return [2, 5, 10].flatMap((parts) => {
    const step = roundStep((high - low) / parts);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
  });
}

/** The ticks of a transformed axis that shows these values: round ones in the user's unit, by their places. */
export function ticksOf(transform: Transform, shown: readonly number[], most: number): Map<number, number> {
  const place = placeOn(transform);
  const placed = shown.filter((value) => Number.isFinite(place(value)));
  const [low, high] = [Math.min(...placed), Math.max(...placed)];
  const ticks = new Map<number, number>();
  if (!(low < high)) return ticks.set(place(low), low);
  const gap = (place(high) - place(low)) / most;
  const byDecades = low > 0 && high >= 20 * low && transform.name !== 'reciprocal-kelvin';
  for (const value of roundValues(low, high, byDecades)) {
    const at = place(value);
    if (value >= low && value <= high && [...ticks.keys()].every((other) => Math.abs(at - other) >= gap))
      ticks.set(at, value);
  }
  return ticks;
}
