import { type Curve, operand } from './curve.ts';
import { type Notation, varianceOfReadings } from './reading-scatter.ts';

const JAVASCRIPT: Notation = {
  number: operand,
  power: (base, exponent) => `(${base}) ** ${exponent}`,
  x: 'x',
  y: 'y',
  n: 'n',
};

export function toJavaScript(curve: Curve): string {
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
  if (!(y >= ${curve.yLow} && y <= ${curve.yHigh})) return NaN;
  let [below, above] = [${curve.tLow}, ${curve.tHigh}];
  for (let i = 0; i < 60; i++) {
    const t = (below + above) / 2;
    if (sum(VALUE, t) < y) below = t;
    else above = t;
  }
  return (below + above) / 2;
}

const scaled = (x) => (x >= LOW && x <= HIGH ? (x - LOW - (HIGH - x)) / (HIGH - LOW) : NaN);
const withCurve = (u, t) => Math.hypot(u, ...ERRORS.map((error) => sum(error, t)));
const rate = (t) => Math.abs((2 * sum(SLOPE, t)) / (HIGH - LOW));

/** The response to the stimulus x. */
export function response(x) {
  return sum(VALUE, scaled(x));
}

/** The stimulus behind the response y. */
export function stimulus(y) {
  return LOW + ((solve(y) + 1) * (HIGH - LOW)) / 2;
}

/** The standard uncertainty of response(x), given that of x. */
export function responseUncertainty(x, ux = 0) {
  const t = scaled(x);
  return withCurve(rate(t) * ux, t);
}

/** The standard uncertainty of stimulus(y), given that of y. */
export function stimulusUncertainty(y, uy = 0) {
  const t = solve(y);
  return withCurve(uy, t) / rate(t);
}

/** The standard uncertainty of stimulus(y), when y is the mean of n readings with no stated uncertainty. */
export function stimulusUncertaintyFromReadings(y, n = 1) {
  const x = stimulus(y);
  const variance = ${varianceOfReadings(curve.scatter, JAVASCRIPT)};
  return n >= 1 && !Number.isNaN(x) ? stimulusUncertainty(y, Math.sqrt(variance)) : NaN;
}
`;
}
