/** Σ cₖTₖ(t), by Clenshaw's recurrence. */
export function clenshaw(c: readonly number[], t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = c.length - 1; k > 0; k--) {
    const current = c[k] + 2 * t * next - afterNext;
    afterNext = next;
    next = current;
  }
  return c[0] + t * next - afterNext;
}

/** T₀(t) to T_degree(t). */
export function chebyshevValues(t: number, degree: number): number[] {
  const values = degree > 0 ? [1, t] : [1];
  for (let k = 2; k <= degree; k++) values.push(2 * t * values[k - 1] - values[k - 2]);
  return values;
}
