import { numberInMessage } from '../outcome/number-in-message.ts';

/** A function of a variable, in which a polynomial can be fitted. `reciprocal-kelvin` is 1/(v + 273.15). */
export type TransformName = 'ln' | 'log10' | 'sqrt' | 'reciprocal' | 'reciprocal-kelvin';

/** The way between a variable in the user's unit and the one that is fitted. */
export interface Transform {
  /** The name of the function. */
  readonly name: TransformName;
  /** The transformed value; NaN if there is none. A reciprocal has one only on the standards' side of zero. */
  apply(value: number): number;
  /** The value in the user's unit; NaN if there is none. */
  undo(transformed: number): number;
  /** The derivative of `apply`, which carries an uncertainty in. */
  derivative(value: number): number;
}

/** The transform of each variable; `null` for one that is fitted as it is. */
export interface Transforms {
  /** The transform of the stimulus x. */
  readonly stimulus: Transform | null;
  /** The transform of the response y. */
  readonly response: Transform | null;
}

export const NO_TRANSFORMS: Transforms = /* @__PURE__ */ Object.freeze({ stimulus: null, response: null });

/** A saved calibration's id holds a name's place in this list. */
export const TRANSFORM_NAMES: readonly TransformName[] = [
  'ln',
  'log10',
  'sqrt',
  'reciprocal',
  'reciprocal-kelvin',
];

const ZERO_CELSIUS = 273.15;

type Functions = Omit<Transform, 'name'>;

const logarithm = (log: (value: number) => number, undo: Functions['undo'], lnBase: number): Functions => ({
  apply: (value) => (value > 0 ? log(value) : Number.NaN),
  undo,
  derivative: (value) => 1 / (value * lnBase),
});

const reciprocal = (offset: number, side: number): Functions => ({
  apply: (value) => ((value + offset) * side > 0 ? 1 / (value + offset) : Number.NaN),
  undo: (transformed) => (transformed * side >= 0 ? side / Math.abs(transformed) - offset : Number.NaN),
  derivative: (value) => -1 / (value + offset) ** 2,
});

function functionsOf(name: TransformName, side: number): Functions {
  switch (name) {
    case 'ln':
      return logarithm(Math.log, Math.exp, 1);
    case 'log10':
      return logarithm(Math.log10, (transformed) => 10 ** transformed, Math.LN10);
    case 'sqrt':
      return {
        apply: Math.sqrt,
        undo: (transformed) => (transformed >= 0 ? transformed * transformed : Number.NaN),
        derivative: (value) => 0.5 / Math.sqrt(value),
      };
    case 'reciprocal':
      return reciprocal(0, side);
    case 'reciprocal-kelvin':
      return reciprocal(ZERO_CELSIUS, 1);
  }
}

/** The transform for a variable whose standards have this range. */
export function transformOver(
  name: TransformName | undefined,
  [low, high]: readonly [number, number],
): Transform | null {
  return name ? Object.freeze({ name, ...functionsOf(name, low + high < 0 ? -1 : 1) }) : null;
}

/** A fitted value in the user's unit, whether or not its variable is transformed. */
export const undone = (transform: Transform | null | undefined, value: number): number =>
  transform ? transform.undo(value) : value;

/** An interval in the user's unit. An end that passes the zero of a root or a reciprocal stops there. */
export function undoInterval({ undo }: Transform, low: number, high: number): [number, number] {
  const [a, b] = [low, high].map((end) => (Number.isNaN(undo(end)) ? undo(0) : undo(end)));
  return a <= b ? [a, b] : [b, a];
}

/** A fitted value as a message gives it, in the user's unit. `others` are those that it must not be mistaken for. */
export const shownAs = (
  transform: Transform | null | undefined,
  value: number,
  ...others: number[]
): string => numberInMessage(undone(transform, value), ...others.map((other) => undone(transform, other)));
