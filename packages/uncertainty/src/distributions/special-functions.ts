/** Both tails of a distribution, each to full relative accuracy where it is the smaller, and the slope of the lower one against ln x. */
export interface Tails {
  readonly lower: number;
  readonly upper: number;
  readonly slope: number;
}

/** ln Γ(n + 1) less Stirling's formula for it. */
function stirlingError(n: number): number {
  let sum = 0;
  let m = n;
  for (; m < 16; m++) sum += (m + 0.5) * Math.log1p(1 / m) - 1;
  const s = 1 / (m * m);
  return sum + (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / m;
}

/** a·ln(a/x) + x − a, which cancels near x = a unless it is summed as a series. */
function deviance(a: number, x: number): number {
  const v = (a - x) / (a + x);
  if (Math.abs(v) > 0.1) return a * (x > 1e-290 ? Math.log(a / x) : Math.log(a) - Math.log(x)) + x - a;
  let sum = (a - x) * v;
  let power = 2 * a * v;
  for (let k = 3; k < 21; k += 2) {
    power *= v * v;
    sum += power / k;
  }
  return sum;
}

/** first + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method. */
function continuedFraction(first: number, a: (k: number) => number, b: (k: number) => number): number {
  const tiny = 1e-300;
  let value = first || tiny;
  let c = value;
  let d = 0;
  for (let k = 1; k < 1e7; k++) {
    const numerator = a(k);
    d = 1 / (b(k) + numerator * d || tiny);
    c = b(k) + numerator / c || tiny;
    value *= c * d;
    if (!(Math.abs(c * d - 1) > 2 * Number.EPSILON)) break;
  }
  return value;
}

/** The regularised incomplete gamma functions P(a, x) and Q(a, x). */
export function incompleteGamma(a: number, x: number): Tails {
  if (x <= 0) return { lower: 0, upper: 1, slope: 0 };
  if (x === Infinity) return { lower: 1, upper: 0, slope: 0 };
  // xᵃe⁻ˣ/Γ(a), in a form that stays accurate for large a.
  const slope = Math.exp(-stirlingError(a) - deviance(a, x)) * Math.sqrt(a / (2 * Math.PI));
  if (x < a + 1) {
    let sum = 1;
    for (let k = 1, term = 1; term > (sum * Number.EPSILON) / 8; k++) {
      term *= x / (a + k);
      sum += term;
    }
    const lower = (slope * sum) / a;
    return { lower, upper: 1 - lower, slope };
  }
  const upper =
    slope /
    continuedFraction(
      x + 1 - a,
      (k) => k * (a - k),
      (k) => x + 2 * k + 1 - a,
    );
  return { lower: 1 - upper, upper, slope };
}

/** The regularised incomplete beta function at x = odds/(1 + odds); the odds keep both x and 1 − x accurate. */
export function incompleteBeta(a: number, b: number, odds: number): Tails {
  if (odds <= 0) return { lower: 0, upper: 1, slope: 0 };
  if (odds === Infinity) return { lower: 1, upper: 0, slope: 0 };
  const [x, y, n] = [odds / (1 + odds), 1 / (1 + odds), a + b];
  // xᵃyᵇ/B(a, b).
  const slope =
    Math.sqrt((a * b) / (2 * Math.PI * n)) *
    Math.exp(
      stirlingError(n) - stirlingError(a) - stirlingError(b) - deviance(a, n * x) - deviance(b, n * y),
    );
  const tail = (p: number, q: number, z: number): number => {
    const numerator = (k: number): number => {
      const m = Math.floor(k / 2);
      return (z * (k % 2 === 0 ? m * (q - m) : -(p + m) * (n + m))) / ((p + k - 1) * (p + k));
    };
    return slope / (p * continuedFraction(1, numerator, () => 1));
  };
  if (x < (a + 1) / (n + 2)) {
    const lower = tail(a, b, x);
    return { lower, upper: 1 - lower, slope };
  }
  const upper = tail(b, a, y);
  return { lower: 1 - upper, upper, slope };
}
