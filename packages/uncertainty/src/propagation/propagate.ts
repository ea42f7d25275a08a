import type { Operand } from '../number/operand.ts';
import { derive, numberOf, type Uncertainty } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { slopeOf } from '../slope/slope.ts';

/** Options of `propagate`. */
export interface PropagateOptions {
  /** The model's partial derivatives, in the order of its arguments. Default: found numerically. */
  readonly gradient?: (...values: number[]) => ArrayLike<number>;
}

/**
 * Your own function of plain numbers, applied to uncertain ones with first-order propagation.
 * It may round, or solve to a tolerance. Throws `NOT_FINITE` where it is not finite or has no slope, as at a jump, and `LENGTH_MISMATCH` for a gradient of the wrong length.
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
          : slopeOf((x) => model(...values.with(i, x)), values[i], input.uncertainty, i),
      );
  if (slopes.length !== inputs.length) {
    throw new UncertaintyError(
      'LENGTH_MISMATCH',
      `The gradient has ${slopes.length} entries for ${inputs.length} inputs.`,
    );
  }
  return derive(model.name || 'model', model(...values), inputs, slopes);
}
