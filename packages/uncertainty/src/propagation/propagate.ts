import type { Operand } from '../number/operand.ts';
import { derive, numberOf, type Uncertainty } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';

/** Options of `propagate`. */
export interface PropagateOptions {
  /** The model's partial derivatives, in the order of its arguments. Default: found numerically. */
  readonly gradient?: (...values: number[]) => ArrayLike<number>;
}

/**
 * Central differences on shrinking steps, with Richardson's extrapolation. Steps follow the uncertainty, the
 * one scale on which the model is known to matter; the estimate with the least apparent error is kept.
 */
function slopeOf(f: (x: number) => number, x: number, uncertainty: number): number {
  let best = { slope: Number.NaN, error: Infinity };
  let [previous, previousExtrapolated] = [Number.NaN, Number.NaN];
  const first = Math.max(uncertainty, 1e-9 * Math.abs(x));
  for (let step = first; step > first / 5000; step /= 2) {
    const [above, below] = [f(x + step), f(x - step)];
    const slope = (above - below) / (x + step - (x - step));
    const extrapolated = slope + (slope - previous) / 3;
    const error = Math.abs(extrapolated - previousExtrapolated) + (Number.EPSILON * Math.abs(above)) / step;
    if (error < best.error) best = { slope: extrapolated, error };
    [previous, previousExtrapolated] = [slope, extrapolated];
  }
  return best.slope;
}

/**
 * Your own function of plain numbers, applied to uncertain ones with first-order propagation.
 * Throws `NOT_FINITE` where it or its slope is not finite, and `LENGTH_MISMATCH` for a gradient of the wrong length.
 */
export function propagate(
  model: (...values: number[]) => number,
  inputs: readonly Operand[],
  options: PropagateOptions = {},
): Uncertainty {
  const values = inputs.map(numberOf);
  const slopes = options.gradient
    ? Array.from(options.gradient(...values))
    : inputs.map((input, i) =>
        typeof input === 'number' || input.uncertainty === 0
          ? 0
          : slopeOf((x) => model(...values.with(i, x)), values[i], input.uncertainty),
      );
  if (slopes.length !== inputs.length) {
    throw new UncertaintyError(
      'LENGTH_MISMATCH',
      `The gradient has ${slopes.length} entries for ${inputs.length} inputs.`,
    );
  }
  return derive(model.name || 'model', model(...values), inputs, slopes);
}
