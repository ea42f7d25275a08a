import { type Curve, operand } from './curve.ts';
import type { Notation } from './notation.ts';
import { passagesOf, withOccasion } from './passages.ts';

const JAVASCRIPT: Notation = {
  number: operand,
  power: (base, exponent) => `(${base}) ** ${exponent}`,
  call: (name, argument) => `Math.${name === 'ln' ? 'log' : name}(${argument})`,
  choose: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
  nan: 'NaN',
};

export function toJavaScript(curve: Curve): string {
  const { x, y, variance, statedIn, scatterIn } = passagesOf(curve, JAVASCRIPT);
  return `${curve.about.map((line) => `// ${line}`).join('\n')}
// Every function returns NaN out of range.

const LOW = ${curve.low};
const HIGH = ${curve.high};
// Chebyshev coefficients in t, which is x mapped to [-1, 1]: the curve, its slope, and its independent errors.
const VALUE = [${curve.value.join(', ')}];
const SLOPE = [${curve.slope.join(', ')}];
const ERRORS = [
${curve.errors.map((error) => `  [${error.join(', ')}],`).join('\n')}
];

function sum(c, t) {
  let [b1, b2] = [0, 0];
  for (let k = c.length - 1; k > 0; k--) [b1, b2] = [c[k] + 2 * t * b1 - b2, b1];
  return c[0] + t * b1 - b2;
}

function solve(y) {
  if (!(y >= ${curve.responses[0]} && y <= ${curve.responses[1]})) return NaN;
  const v = ${y.inward('y')};
  let [below, above] = [${curve.tLow}, ${curve.tHigh}];
  for (let i = 0; i < 60; i++) {
    const t = (below + above) / 2;
    if (sum(VALUE, t) < v) below = t;
    else above = t;
  }
  return (below + above) / 2;
}

function scaled(x) {
  if (!(x >= ${curve.domain[0]} && x <= ${curve.domain[1]})) return NaN;
  const v = ${x.inward('x')};
  return (v - LOW - (HIGH - v)) / (HIGH - LOW);
}

const withCurve = (u, t) => Math.hypot(u, ...ERRORS.map((error) => sum(error, t)));
const rate = (t) => Math.abs((2 * sum(SLOPE, t)) / (HIGH - LOW));

function readBack(y, u) {
  const t = solve(y);
  return ${x.carryOut(`withCurve(${withOccasion(curve, 'u', 'Math.hypot', (error) => `sum([${error.join(', ')}], t)`)}, t) / rate(t)`, 'stimulus(y)')};
}

/** The response to the stimulus x. */
export function response(x) {
  const v = sum(VALUE, scaled(x));
  return ${y.outward('v')};
}

/** The stimulus behind the response y. */
export function stimulus(y) {
  const v = LOW + ((solve(y) + 1) * (HIGH - LOW)) / 2;
  return ${x.outward('v')};
}

/** The standard uncertainty of response(x), given that of x. */
export function responseUncertainty(x, ux = 0) {
  const t = scaled(x);
  return ${y.carryOut(`withCurve(rate(t) * ${x.carryIn('ux', 'x')}, t)`, 'response(x)')};
}

/** The standard uncertainty of stimulus(y), given that of y. */
export function stimulusUncertainty(y, uy = 0) {
  return readBack(y, ${statedIn('uy', 'y')});
}

/** The standard uncertainty of stimulus(y), when y is the mean of n readings with no stated uncertainty. */
export function stimulusUncertaintyFromReadings(y, n = 1) {
  const x = stimulus(y);
  const variance = ${variance};
  return n >= 1 && !Number.isNaN(x) ? readBack(y, ${scatterIn('Math.sqrt(variance)')}) : NaN;
}
`;
}
