export type RealFunction = (x: number) => number;

/** A slope, with a bound on its error. */
export interface Slope {
  readonly slope: number;
  readonly error: number;
}

const USUAL_HALVINGS = 13;
const MOST_HALVINGS = 60;
/** Past the usual halvings, it stops at this relative error. */
const ENOUGH = 1e-6;

/**
 * Central differences on steps that halve from `first`, with Richardson's extrapolation. The estimate with the least apparent
 * error is kept. `noise` is how far f may be from a smooth function, beyond its rounding.
 */
export function smoothSlope(f: RealFunction, x: number, first: number, noise = 0): Slope {
  let best = { slope: Number.NaN, error: Infinity };
  let [previous, previousExtrapolated] = [Number.NaN, Number.NaN];
  for (let k = 0, step = first; k < MOST_HALVINGS && x + step > x; k++, step /= 2) {
    const [above, below] = [f(x + step), f(x - step)];
    const slope = (above - below) / (x + step - (x - step));
    const extrapolated = slope + (slope - previous) / 3;
    const rounding = (Number.EPSILON * Math.abs(above) + noise) / step;
    const error = Math.abs(extrapolated - previousExtrapolated) + rounding;
    const isSettled = best.error <= ENOUGH * Math.abs(best.slope) || rounding >= best.error;
    if (k >= USUAL_HALVINGS && isSettled) break;
    if (error < best.error) best = { slope: extrapolated, error };
    [previous, previousExtrapolated] = [slope, extrapolated];
  }
  return best;
}
