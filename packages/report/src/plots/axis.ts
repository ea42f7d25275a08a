import type { Transform } from '@polycal/fit';
import { roundStep } from '../words/round-values.ts';

/** How the user's values are laid along an axis. */
export interface Axis {
  /** Where a value stands; NaN if it has no place. It rises with the value. */
  place(value: number): number;
  /** The value that stands at a place. */
  valueAt(place: number): number;
  /** Round values to label, the roundest first. A linear axis has none, and leaves them to the plotting library. */
  readonly labels?: readonly number[];
  /** Anything lower is placed here. */
  readonly floor?: number;
}

export const LINEAR: Axis = { place: (value) => value, valueAt: (place) => place };

function byDecades(low: number, high: number): number[] {
  const first = Math.floor(Math.log10(low));
  const exponents = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, k) => first + k);
  const factors = exponents.length > 5 ? [1] : [1, 5, 2];
  return factors.flatMap((factor) => exponents.map((exponent) => Number(`${factor}e${exponent}`)));
}

function bySteps(low: number, high: number): number[] {
  return [2, 5, 10].flatMap((parts) => {
    const step = roundStep((high - low) / parts);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
  });
}

const between = (values: readonly number[], low: number, high: number): number[] =>
  values.filter((value) => value >= low && value <= high);

/** The axis of a variable that was fitted in a transform, labelled in the user's unit. */
export function transformedAxis(transform: Transform, [low, high]: readonly [number, number]): Axis {
  const sign = transform.name.startsWith('reciprocal') ? -1 : 1;
  const spansDecades = low > 0 && high >= 20 * low && transform.name !== 'reciprocal-kelvin';
  const candidates = low < high ? (spansDecades ? byDecades : bySteps)(low, high) : [low];
  return {
    place: (value) => sign * transform.apply(value),
    valueAt: (place) => transform.undo(sign * place),
    labels: between(candidates, low, high),
  };
}

/**
 * A logarithmic axis from `low` to `high`. If it must reach zero or pass it, it turns linear below `smallest`, the least
 * size that is to stand apart from zero.
 */
export function logarithmicAxis(low: number, high: number, smallest: number): Axis {
  if (low > 0)
    return { place: Math.log, valueAt: Math.exp, labels: between(byDecades(low, high), low, high) };
  const sizes = byDecades(smallest, Math.max(high, -low)).filter((size) => size >= smallest / 2);
  return {
    place: (value) => Math.asinh((2 * value) / smallest),
    valueAt: (place) => (Math.sinh(place) * smallest) / 2,
    labels: between([0, ...sizes.flatMap((size) => [size, -size])], low, high),
  };
}

/** As many of an axis's labels as leave room for one another, if about `most` would fill it, by their places. */
export function ticksOf({ place, labels = [] }: Axis, most: number): Map<number, number> {
  const places = labels.map(place);
  const gap = (Math.max(...places) - Math.min(...places)) / most;
  const ticks = new Map<number, number>();
  for (const [i, at] of places.entries())
    if ([...ticks.keys()].every((other) => Math.abs(at - other) >= gap)) ticks.set(at, labels[i]);
  return ticks;
}
