import type { Domain } from '@polycal/series';

/** Writes y − f(ξ) and f′(ξ) at each ξ = x − shift, where f has the Chebyshev coefficients `c` on the domain. */
export function residualsAndSlopes(
  c: readonly number[],
  domain: Domain,
  { x, y }: { readonly x: Float64Array; readonly y: Float64Array },
  shifts: Float64Array,
  gaps: Float64Array,
  slopes: Float64Array,
): void {
  const terms = Float64Array.from(c);
  const low = +domain[0];
  const high = +domain[1];
  const perWidth = 1 / (high - low);
  for (let i = 0; i < x.length; i++) {
    // The shift is applied after the domain is taken out, so it keeps its digits far from zero.
    const t = (x[i] - low - (high - x[i]) - 2 * shifts[i]) * perWidth;
    let b1 = 0;
    let b2 = 0;
    let d1 = 0;
    let d2 = 0;
    for (let k = terms.length - 1; k > 0; k--) {
      const d = 2 * (b1 + t * d1) - d2;
      const b = terms[k] + 2 * t * b1 - b2;
      d2 = d1;
      d1 = d;
      b2 = b1;
      b1 = b;
    }
    gaps[i] = y[i] - terms[0] - (t * b1 - b2);
    slopes[i] = 2 * perWidth * (b1 + t * d1 - d2);
  }
}
