import type { Shape } from '../distributions/variates.ts';
import { type Lineage, lineageOfInput } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf, Result, Uncertainty } from '../number/uncertainty.ts';
import { requireDof, requireFinite, requireWidth } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';

/** What may be said about an input. */
export interface InputOptions {
  /** The degrees of freedom of its uncertainty. Default `Infinity`. */
  readonly dof?: number;
  /** The name of the input in a budget. */
  readonly label?: string;
}

export function independent(
  value: number,
  uncertainty: number,
  shape: Shape,
  { dof = Infinity, label }: InputOptions,
): Lineage {
  const source = {};
  const loadings = [requireWidth(uncertainty, 'The uncertainty')];
  return lineageOfInput({ source, group: source, loadings, dof: requireDof(dof), shape, label, value });
}

/** The same quantity, with the same inputs, as an instance of another class. */
function restated(type: typeof AbsUncertainty, quantity: UncertaintyLike): Uncertainty {
  return Reflect.construct(Result, [quantity.value, lineageOf(quantity)], type);
}

/** An independent input, stated with its standard uncertainty. */
export class AbsUncertainty extends Uncertainty {
  /**
   * Makes an independent input. Throws `NOT_FINITE`, `INVALID_UNCERTAINTY` if the uncertainty is negative, and
   * `INVALID_OPTION`.
   */
  constructor(value: number, uncertainty: number, options: InputOptions = {}) {
    super(value, independent(value, uncertainty, 'normal', options));
    Object.freeze(this);
  }

  /** Any uncertain number as an `AbsUncertainty`, still correlated with the original. */
  static from(quantity: UncertaintyLike): AbsUncertainty {
    return restated(AbsUncertainty, quantity);
  }
}

function requireNonZero(value: number): number {
  if (requireFinite(value, 'The value') !== 0) return Math.abs(value);
  throw new UncertaintyError(
    'ZERO_VALUE',
    'A relative uncertainty of the value 0 says nothing. Use AbsUncertainty.',
  );
}

/** An independent input, stated with its standard uncertainty as a fraction of its value. */
export class RelUncertainty extends Uncertainty {
  /** `relative` is 0.02 for 2 %. Throws `ZERO_VALUE` if the value is 0, and as `AbsUncertainty` does. */
  constructor(value: number, relative: number, options: InputOptions = {}) {
    super(
      value,
      independent(
        value,
        requireNonZero(value) * requireWidth(relative, 'The relative uncertainty'),
        'normal',
        options,
      ),
    );
    Object.freeze(this);
  }

  /** Any uncertain number as a `RelUncertainty`, still correlated with the original. Throws `ZERO_VALUE` if the value is 0. */
  static from(quantity: UncertaintyLike): RelUncertainty {
    requireNonZero(quantity.value);
    return restated(RelUncertainty, quantity);
  }
}
