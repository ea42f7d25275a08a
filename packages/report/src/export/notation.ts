import type { Transform } from '@polycal/fit';

/** How one language writes an expression. */
export interface Notation {
  number(value: number): string;
  power(base: string, exponent: string): string;
  call(name: 'ln' | 'log10' | 'exp' | 'sqrt', argument: string): string;
  /** `yes` if the condition holds, else `no`. */
  choose(condition: string, yes: string, no: string): string;
  readonly nan: string;
}

/** Expressions that pass between a variable in the user's unit and the one that was fitted. Arguments are names or cells. */
export interface Passage {
  inward(value: string): string;
  /** NaN if the user's variable has no such value. */
  outward(fitted: string): string;
  /** An uncertainty of this value, in the fitted variable. */
  carryIn(u: string, value: string): string;
  /** An uncertainty in the fitted variable, in the user's unit. */
  carryOut(u: string, value: string): string;
}

const UNCHANGED: Passage = {
  inward: (value) => value,
  outward: (fitted) => fitted,
  carryIn: (u) => u,
  carryOut: (u) => u,
};

interface Formulas extends Pick<Passage, 'inward' | 'outward'> {
  /** How many of the user's units one unit of the fitted variable is. */
  stretch(value: string): string;
}

function formulasOf(transform: Transform, { number, power, call, choose, nan }: Notation): Formulas {
  const [zero, one, two] = [0, 1, 2].map(number);
  if (transform.name === 'ln')
    return { inward: (v) => call('ln', v), outward: (t) => call('exp', t), stretch: (v) => v };
  if (transform.name === 'log10') {
    return {
      inward: (v) => call('log10', v),
      outward: (t) => power(number(10), t),
      stretch: (v) => `(${v} * ${number(Math.LN10)})`,
    };
  }
  if (transform.name === 'sqrt') {
    return {
      inward: (v) => call('sqrt', v),
      outward: (t) => choose(`${t} >= ${zero}`, power(t, two), nan),
      stretch: (v) => `(${two} * ${call('sqrt', v)})`,
    };
  }
  const offset = transform.name === 'reciprocal-kelvin' && number(273.15);
  const shifted = (v: string): string => (offset ? `(${v} + ${offset})` : v);
  const side = Number.isNaN(transform.apply(1)) ? '<' : '>';
  return {
    inward: (v) => `(${one} / ${shifted(v)})`,
    outward: (t) => choose(`${t} ${side} ${zero}`, `${one} / ${t}${offset ? ` - ${offset}` : ''}`, nan),
    stretch: (v) => power(shifted(v), two),
  };
}

export function passageOf(transform: Transform | null, notation: Notation): Passage {
  if (!transform) return UNCHANGED;
  const { inward, outward, stretch } = formulasOf(transform, notation);
  const { choose, number, nan } = notation;
  const zero = number(0);
  return {
    inward,
    outward,
    // A square root is infinitely steep at 0, where it takes only an exact value.
    carryIn: (u, v) =>
      transform.name === 'sqrt'
        ? choose(`${v} > ${zero}`, `${u} / ${stretch(v)}`, choose(`${u} > ${zero}`, nan, zero))
        : `${u} / ${stretch(v)}`,
    carryOut: (u, v) => `${u} * ${stretch(v)}`,
  };
}
