/** a + factor × b. */
export function addScaled(a: readonly number[], b: readonly number[], factor: number): number[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, k) => (a[k] ?? 0) + factor * (b[k] ?? 0));
}

/** With t = (z + 1/z)/2, Tₖ = (zᵏ + z⁻ᵏ)/2: the coefficients of z⁻ⁿ to zⁿ. */
function symmetricForm(c: readonly number[]): number[] {
  const half = c.slice(1).map((value) => value / 2);
  return [...half.toReversed(), c[0], ...half];
}

/** The product, as a convolution of the symmetric forms. */
export function multiply(a: readonly number[], b: readonly number[]): number[] {
  const [p, q] = [symmetricForm(a), symmetricForm(b)];
  const degree = a.length + b.length - 2;
  return Array.from({ length: degree + 1 }, (_, k) => {
    const sum = p.reduce((total, value, i) => total + value * (q[degree + k - i] ?? 0), 0);
    return k === 0 ? sum : 2 * sum;
  });
}

/** Long division; the divisor's last coefficient must not be zero. */
export function divide(dividend: readonly number[], divisor: readonly number[]): [number[], number[]] {
  const quotient = new Array<number>(Math.max(1, dividend.length - divisor.length + 1)).fill(0);
  let remainder = [...dividend];
  for (let k = dividend.length - divisor.length; k >= 0; k--) {
    const term = multiply([...new Array<number>(k).fill(0), 1], divisor);
    const last = term.length - 1;
    quotient[k] = remainder[last] / term[last];
    remainder = addScaled(remainder, term, -quotient[k]).slice(0, last);
  }
  return [quotient, remainder.length > 0 ? remainder : [0]];
}

/** Without the trailing coefficients of size `threshold` or less. One is always kept. */
export function trimmed(c: readonly number[], threshold: number): number[] {
  return c.slice(0, Math.max(1, 1 + c.findLastIndex((value) => Math.abs(value) > threshold)));
}

/** Coefficients in s of the series at t = centre + radius × s: Clenshaw's recurrence, run on series. */
export function substitute(c: readonly number[], centre: number, radius: number): number[] {
  let next = [0];
  let afterNext = [0];
  for (let k = c.length - 1; k >= 0; k--) {
    const twice = k > 0 ? 2 : 1;
    const current = addScaled(multiply([twice * centre, twice * radius], next), afterNext, -1);
    current[0] += c[k];
    [afterNext, next] = [next, current];
  }
  return next.slice(0, c.length);
}
