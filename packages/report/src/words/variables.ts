import type { Fit, Transform } from '@polycal/fit';
import { oneLine, type Quantity } from './wording.ts';

/** A transform of something, as a person writes it. */
export function transformInWords(transform: Transform | null, of: string): string {
  if (!transform) return of;
  if (transform.name === 'reciprocal') return `1/${/^[\p{L}\p{N}_]+$/u.test(of) ? of : `(${of})`}`;
  return transform.name === 'reciprocal-kelvin' ? `1/(${of} + 273.15)` : `${transform.name}(${of})`;
}

export const isTransformed = ({ transforms }: Fit): boolean =>
  Boolean(transforms.stimulus ?? transforms.response);

/** The variable that was fitted, in terms of x or y. */
export const symbolOf = (fit: Fit, quantity: Quantity): string =>
  transformInWords(fit.transforms[quantity], quantity === 'stimulus' ? 'x' : 'y');

/** The same in the user's own name for it, if there is one. */
export function fittedNameOf(fit: Fit, quantity: Quantity): string {
  const name = oneLine(fit.annotations[quantity]?.name ?? '');
  return name ? transformInWords(fit.transforms[quantity], name) : symbolOf(fit, quantity);
}

/** A value in the variable that was fitted. */
export const fittedValue = (fit: Fit, quantity: Quantity, value: number): number =>
  fit.transforms[quantity]?.apply(value) ?? value;

/** How many of the user's units one unit of the fitted variable is, at a value. */
export const stretchAt = (fit: Fit, quantity: Quantity, value: number): number =>
  1 / Math.abs(fit.transforms[quantity]?.derivative(value) ?? 1);

/** `steps + 1` values across a range, evenly spaced in the variable that was fitted. */
export function evenlyOver(fit: Fit, quantity: Quantity, steps: number): number[] {
  const [low, high] = quantity === 'stimulus' ? fit.domain : fit.responseRange;
  const [from, to] = [low, high].map((end) => fittedValue(fit, quantity, end));
  return Array.from({ length: steps + 1 }, (_, i) => {
    const fitted = from + ((to - from) * i) / steps;
    return Math.max(low, Math.min(high, fit.transforms[quantity]?.undo(fitted) ?? fitted));
  });
}
