/** Coefficients of `factor` × d/dt. */
export function differentiate(c: readonly number[], factor = 1): number[] {
  const degree = c.length - 1;
  if (degree === 0) return [0];
  const d = new Array<number>(degree);
  for (let k = degree; k >= 1; k--) d[k - 1] = (k + 1 < degree ? d[k + 1] : 0) + 2 * k * c[k] * factor;
  d[0] /= 2;
  return d;
}

/** Coefficients of `factor` × ∫ dt, with a zero constant term. */
export function integrate(c: readonly number[], factor: number): number[] {
  const integral = [0];
  for (let k = 1; k <= c.length; k++) {
    integral.push((((k === 1 ? 2 : 1) * c[k - 1] - (c[k + 1] ?? 0)) * factor) / (2 * k));
  }
  return integral;
}
