import { coverageFactor } from '../distributions/quantiles.ts';
import { combine } from '../lineage/components.ts';
import type { Doubt } from '../lineage/lineage.ts';
import { type Lineage, lineageOfInput, sensitivities } from '../lineage/lineage.ts';
import { requireDof, requireFinite, requireWidth } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { formatUncertainty } from './format.ts';
import type { Operand, UncertaintyLike } from './operand.ts';

/** A coverage interval. */
export interface Interval {
  /** The lower end, in the unit of the value. */
  readonly low: number;
  /** The upper end, in the unit of the value. */
  readonly high: number;
  /** The k of value ± k·u: about 1.96 at 95 % with many degrees of freedom. */
  readonly coverageFactor: number;
}

// Registered symbols, so that every copy of this package finds the same properties.
const LINEAGE = Symbol.for('polycal.uncertainty.lineage');
const COMBINED = Symbol.for('polycal.uncertainty.combined');

interface Internals {
  readonly [LINEAGE]?: Lineage;
  readonly [COMBINED]: { result?: { uncertainty: number; dof: number } };
}

const internals = (value: object): Internals => value as Internals;

export function numberOf(operand: Operand): number {
  return requireFinite(typeof operand === 'object' ? operand?.value : operand, 'A value');
}

export function lineageOf(operand: Operand): Lineage {
  numberOf(operand);
  if (typeof operand === 'number') return { inputs: new Map(), operands: [], slopes: [] };
  return (
    internals(operand)[LINEAGE] ??
    lineageOfInput({
      source: operand,
      group: operand,
      loadings: [requireWidth(operand.uncertainty, 'The uncertainty')],
      dof: requireDof(operand.dof ?? Infinity),
      shape: 'normal',
      label: undefined,
      value: operand.value,
    })
  );
}

function combined(value: Uncertainty): { uncertainty: number; dof: number } {
  const cache = internals(value)[COMBINED];
  cache.result ??= combine(lineageOf(value));
  requireFinite(cache.result.uncertainty, 'The propagated uncertainty');
  return cache.result;
}

/** The result of an operation, given its slope with respect to each operand. */
export function derive(
  name: string,
  value: number,
  operands: readonly Operand[],
  slopes: readonly number[],
): Uncertainty {
  const call = (): string => `${name}(${operands.map(numberOf).join(', ')})`;
  if (!Number.isFinite(value))
    throw new UncertaintyError('NOT_FINITE', `${call()} is ${value}, not a finite number.`);
  const lineage = { inputs: undefined, operands: [] as Lineage[], slopes: [] as number[] };
  for (const [k, operand] of operands.entries()) {
    if (typeof operand === 'number') continue;
    if (Number.isFinite(slopes[k])) {
      lineage.operands.push(lineageOf(operand));
      lineage.slopes.push(slopes[k]);
    } else if (operand.uncertainty !== 0) {
      throw new UncertaintyError(
        'NOT_FINITE',
        `${call()} has no finite slope, so first-order propagation fails. Use monteCarlo.`,
      );
    }
  }
  return new Result(value, lineage);
}

/**
 * An immutable uncertain number that remembers its inputs, so that correlations are carried exactly to first
 * order. Arithmetic throws `NOT_FINITE` where the result or its slope is not finite.
 */
export abstract class Uncertainty implements UncertaintyLike {
  /** The best estimate of the quantity. Always finite. */
  readonly value: number;

  /** Not for use outside polycal: make inputs with `AbsUncertainty`. `like` is a value whose inputs to share. */
  protected constructor(value: number, like: object) {
    this.value = requireFinite(value, 'The value');
    Object.defineProperty(this, LINEAGE, { value: internals(like)[LINEAGE] ?? like });
    Object.defineProperty(this, COMBINED, { value: {} });
  }

  /** The standard uncertainty. */
  get uncertainty(): number {
    return combined(this).uncertainty;
  }

  /** The square of the standard uncertainty. */
  get variance(): number {
    return this.uncertainty ** 2;
  }

  /** uncertainty / |value|. Throws `ZERO_VALUE` if the value is 0. */
  get relative(): number {
    if (this.value !== 0) return this.uncertainty / Math.abs(this.value);
    throw new UncertaintyError(
      'ZERO_VALUE',
      'A value of 0 has no relative uncertainty. Use the absolute one.',
    );
  }

  /** The effective degrees of freedom, by Welch–Satterthwaite; fractional, or `Infinity`. */
  get dof(): number {
    return combined(this).dof;
  }

  /** The warnings of every result of a calibration that this number was worked out from, each once. */
  get warnings(): readonly Doubt[] {
    const all = [...sensitivities(lineageOf(this)).keys()].flatMap((input) => input.warnings?.() ?? []);
    return [...new Map(all.map((warning) => [warning.message, warning])).values()];
  }

  /** The interval that covers probability p (default 0.95), from Student's t. Throws `INVALID_OPTION`. */
  interval(p = 0.95): Interval {
    const k = coverageFactor(p, this.dof);
    return {
      low: this.value - k * this.uncertainty,
      high: this.value + k * this.uncertainty,
      coverageFactor: k,
    };
  }

  /** this + other. */
  add(other: Operand): Uncertainty {
    return derive('add', this.value + numberOf(other), [this, other], [1, 1]);
  }

  /** this − other. */
  sub(other: Operand): Uncertainty {
    return derive('sub', this.value - numberOf(other), [this, other], [1, -1]);
  }

  /** this × other. */
  mul(other: Operand): Uncertainty {
    const b = numberOf(other);
    return derive('mul', this.value * b, [this, other], [b, this.value]);
  }

  /** this ÷ other. */
  div(other: Operand): Uncertainty {
    const b = numberOf(other);
    return derive('div', this.value / b, [this, other], [1 / b, -(this.value / b) / b]);
  }

  /** this to the power of `exponent`. */
  pow(exponent: Operand): Uncertainty {
    return pow(this, exponent);
  }

  /** −this. */
  neg(): Uncertainty {
    return derive('neg', -this.value, [this], [-1]);
  }

  /** The number as `formatUncertainty` gives it: `1.234 ± 0.056`. */
  toString(): string {
    return formatUncertainty(this);
  }

  /**
   * An uncertain number is text wherever text will do. As a number it would be NaN, or compare as text, so that
   * throws `NOT_FINITE`.
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new UncertaintyError(
      'NOT_FINITE',
      `${this} is not a plain number. Use .value, or a method such as .mul.`,
    );
  }

  /** The numbers alone, without the inputs, which `toArchive` keeps. Infinite `dof` is `null`. */
  toJSON(): { value: number; uncertainty: number; dof: number | null } {
    return { value: this.value, uncertainty: this.uncertainty, dof: this.dof === Infinity ? null : this.dof };
  }
}

// Without this, Node's console would show the value and hide the uncertainty, which is a getter.
Object.defineProperty(Uncertainty.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: Uncertainty): string {
    return this.toString();
  },
});

export class Result extends Uncertainty {
  constructor(value: number, lineage: Lineage) {
    super(value, lineage);
    Object.freeze(this);
  }
}

/** `base` to the power of `exponent`; either may be exact. Throws `NOT_FINITE`. */
export function pow(base: Operand, exponent: Operand): Uncertainty {
  const [a, b] = [numberOf(base), numberOf(exponent)];
  const value = a ** b;
  return derive(
    'pow',
    value,
    [base, exponent],
    [b === 0 ? 0 : b * a ** (b - 1), value === 0 ? 0 : value * Math.log(a)],
  );
}
