import { requireDof, requireFinite, requireProbability } from '../outcome/checks.ts';
import { UncertaintyError } from '../outcome/error.ts';
import { incompleteBeta, incompleteGamma, type Tails } from './special-functions.ts';

/** The x > 0 that has these two tails: Newton's method on the logarithms of x and of the smaller tail, kept in a bracket. */
function invert(tailsAt: (x: number) => Tails, lower: number, upper: number, start: number): number {
  let [low, high, x] = [Number.MIN_VALUE, Number.MAX_VALUE, start];
  for (let iteration = 0; iteration < 200; iteration++) {
    const at = tailsAt(x);
    const [tail, excess] =
      lower < upper ? [at.lower, Math.log(at.lower / lower)] : [at.upper, Math.log(upper / at.upper)];
    if (excess > 0) high = x;
    else low = x;
    const step = (-excess * tail) / at.slope;
    const next = x * Math.exp(step);
    if (Math.abs(step) < 1e-12) return next;
    x = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
    if (high / low - 1 < 4 * Number.EPSILON) break;
  }
  return x;
}

/** The t for which P(|T| ≤ t) = inside = 1 − outside. */
function twoSided(inside: number, outside: number, dof: number): number {
  const z = Math.sqrt(
    2 * invert((x) => incompleteGamma(0.5, x), inside, outside, -Math.log(outside) || 1e-30),
  );
  const s = z * z;
  if (dof > 2000 * Math.max(1, s / 4)) {
    // Fisher's expansion in 1/dof; its next term is below rounding here.
    const terms = [
      (s + 1) / 4,
      ((5 * s + 16) * s + 3) / 96,
      (((3 * s + 19) * s + 17) * s - 15) / 384,
      ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160,
    ];
    return z * (1 + terms.reduceRight((sum, term) => (sum + term) / dof, 0));
  }
  const odds = invert(
    (x) => incompleteBeta(0.5, dof / 2, x),
    inside,
    outside,
    (s * (1 + (s + 1) / (2 * dof))) / dof,
  );
  return odds > 1e307 ? Infinity : Math.sqrt(odds) * Math.sqrt(dof);
}

/** Results come in runs with the same degrees of freedom, and a quantile takes longer than the rest of one. */
let latest: readonly [p: number, dof: number, k: number] | undefined;

/** The k for which ±k standard uncertainties cover probability p. `dof` defaults to `Infinity`. Throws `INVALID_OPTION`. */
export function coverageFactor(p: number, dof: number = Infinity): number {
  if (!latest || latest[0] !== p || latest[1] !== dof)
    latest = [p, dof, twoSided(requireProbability(p), 1 - p, requireDof(dof))];
  return latest[2];
}

/** The p quantile of Student's t. `dof` may be fractional, or `Infinity` for the normal. Throws `INVALID_OPTION`. */
export function tQuantile(p: number, dof: number): number {
  requireDof(dof);
  if (requireProbability(p) === 0.5) return 0;
  return Math.sign(p - 0.5) * twoSided(Math.abs(2 * p - 1), 2 * Math.min(p, 1 - p), dof);
}

const half = (dof: number): number => requireFinite(requireDof(dof), 'The number of degrees of freedom') / 2;

function requireStatistic(value: number): number {
  if (!Number.isNaN(value)) return value;
  throw new UncertaintyError('NOT_FINITE', 'The statistic is NaN. Give a number.');
}

/** The p quantile of χ². Throws `INVALID_OPTION`, and `NOT_FINITE` for infinite `dof`. */
export function chiSquareQuantile(p: number, dof: number): number {
  const a = half(dof);
  return 2 * invert((x) => incompleteGamma(a, x), requireProbability(p), 1 - p, a);
}

/** The probability that χ² is at least this large. Throws `INVALID_OPTION` and `NOT_FINITE`. */
export function chiSquarePValue(chiSquare: number, dof: number): number {
  return incompleteGamma(half(dof), requireStatistic(chiSquare) / 2).upper;
}

/** The probability that F is at least this large. Throws `INVALID_OPTION` and `NOT_FINITE`. */
export function fPValue(f: number, numeratorDof: number, denominatorDof: number): number {
  return incompleteBeta(
    half(numeratorDof),
    half(denominatorDof),
    (requireStatistic(f) * numeratorDof) / denominatorDof,
  ).upper;
}

/** The p quantile of F. `denominatorDof` may be `Infinity`. Throws `INVALID_OPTION` and `NOT_FINITE`. */
export function fQuantile(p: number, numeratorDof: number, denominatorDof: number): number {
  if (denominatorDof === Infinity) return chiSquareQuantile(p, numeratorDof) / numeratorDof;
  const [a, b] = [half(numeratorDof), half(denominatorDof)];
  return (invert((odds) => incompleteBeta(a, b, odds), requireProbability(p), 1 - p, a / b) * b) / a;
}
