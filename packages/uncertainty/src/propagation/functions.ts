// The functions of Math that have a slope. Each throws NOT_FINITE where it or its slope is not finite.
import type { Operand } from '../number/operand.ts';
import { derive, numberOf, type Uncertainty } from '../number/uncertainty.ts';

/** The functions of one uncertain number. */
type Name =
  | 'sqrt'
  | 'cbrt'
  | 'exp'
  | 'expm1'
  | 'log'
  | 'log1p'
  | 'log2'
  | 'log10'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'asin'
  | 'acos'
  | 'atan'
  | 'sinh'
  | 'cosh'
  | 'tanh'
  | 'asinh'
  | 'acosh'
  | 'atanh'
  | 'abs';

/** The slope of each function of one argument, given that argument and the result. */
export const SLOPES: Readonly<Record<Name, (argument: number, result: number) => number>> = {
  sqrt: (_, y) => 0.5 / y,
  cbrt: (_, y) => 1 / (3 * y * y),
  exp: (_, y) => y,
  expm1: (v) => Math.exp(v),
  log: (v) => 1 / v,
  log1p: (v) => 1 / (1 + v),
  log2: (v) => Math.LOG2E / v,
  log10: (v) => Math.LOG10E / v,
  sin: (v) => Math.cos(v),
  cos: (v) => -Math.sin(v),
  tan: (_, y) => 1 + y * y,
  asin: (v) => 1 / Math.sqrt((1 - v) * (1 + v)),
  acos: (v) => -1 / Math.sqrt((1 - v) * (1 + v)),
  atan: (v) => 1 / (1 + v * v),
  sinh: (v) => Math.cosh(v),
  cosh: (v) => Math.sinh(v),
  tanh: (v) => Math.cosh(v) ** -2,
  asinh: (v) => 1 / Math.hypot(1, v),
  acosh: (v) => 1 / Math.sqrt((v - 1) * (v + 1)),
  atanh: (v) => 1 / ((1 - v) * (1 + v)),
  abs: (v) => (v < 0 ? -1 : 1),
};

function apply(name: Name, x: Operand): Uncertainty {
  const argument = numberOf(x);
  const result = Math[name](argument);
  return derive(name, result, [x], [SLOPES[name](argument, result)]);
}

/** √x. */
export const sqrt = (x: Operand): Uncertainty => apply('sqrt', x);

/** ∛x. */
export const cbrt = (x: Operand): Uncertainty => apply('cbrt', x);

/** eˣ. */
export const exp = (x: Operand): Uncertainty => apply('exp', x);

/** eˣ − 1. */
export const expm1 = (x: Operand): Uncertainty => apply('expm1', x);

/** The natural logarithm. */
export const log = (x: Operand): Uncertainty => apply('log', x);

/** ln(1 + x). */
export const log1p = (x: Operand): Uncertainty => apply('log1p', x);

/** The logarithm to base 2. */
export const log2 = (x: Operand): Uncertainty => apply('log2', x);

/** The logarithm to base 10. */
export const log10 = (x: Operand): Uncertainty => apply('log10', x);

/** The sine of x radians. */
export const sin = (x: Operand): Uncertainty => apply('sin', x);

/** The cosine of x radians. */
export const cos = (x: Operand): Uncertainty => apply('cos', x);

/** The tangent of x radians. */
export const tan = (x: Operand): Uncertainty => apply('tan', x);

/** The arcsine. */
export const asin = (x: Operand): Uncertainty => apply('asin', x);

/** The arccosine. */
export const acos = (x: Operand): Uncertainty => apply('acos', x);

/** The arctangent. */
export const atan = (x: Operand): Uncertainty => apply('atan', x);

/** The hyperbolic sine. */
export const sinh = (x: Operand): Uncertainty => apply('sinh', x);

/** The hyperbolic cosine. */
export const cosh = (x: Operand): Uncertainty => apply('cosh', x);

/** The hyperbolic tangent. */
export const tanh = (x: Operand): Uncertainty => apply('tanh', x);

/** The inverse hyperbolic sine. */
export const asinh = (x: Operand): Uncertainty => apply('asinh', x);

/** The inverse hyperbolic cosine. */
export const acosh = (x: Operand): Uncertainty => apply('acosh', x);

/** The inverse hyperbolic tangent. */
export const atanh = (x: Operand): Uncertainty => apply('atanh', x);

/** |x|; at 0 the uncertainty is kept. */
export const abs = (x: Operand): Uncertainty => apply('abs', x);

/** The angle of the point (x, y). */
export function atan2(y: Operand, x: Operand): Uncertainty {
  const [a, b] = [numberOf(y), numberOf(x)];
  const radius = Math.hypot(a, b);
  return derive('atan2', Math.atan2(a, b), [y, x], [b / radius / radius, -a / radius / radius]);
}

/** √Σ xᵢ². */
export function hypot(...operands: Operand[]): Uncertainty {
  const values = operands.map(numberOf);
  const result = Math.hypot(...values);
  return derive(
    'hypot',
    result,
    operands,
    values.map((value) => value / result),
  );
}

function pick(name: 'min' | 'max', operands: Operand[]): Uncertainty {
  const values = operands.map(numberOf);
  const result = Math[name](...values);
  const chosen = values.indexOf(result);
  return derive(
    name,
    result,
    operands,
    values.map((_, i) => Number(i === chosen)),
  );
}

/** The operand with the least value. Where they overlap, `monteCarlo` gives a truer uncertainty. */
export const min = (...operands: Operand[]): Uncertainty => pick('min', operands);

/** The operand with the greatest value. Where they overlap, `monteCarlo` gives a truer uncertainty. */
export const max = (...operands: Operand[]): Uncertainty => pick('max', operands);

/** Σ xᵢ. */
export function sum(operands: readonly Operand[]): Uncertainty {
  const total = operands.reduce<number>((partial, operand) => partial + numberOf(operand), 0);
  return derive(
    'sum',
    total,
    operands,
    operands.map(() => 1),
  );
}
