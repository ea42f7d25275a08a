import type { Basis } from '@polycal/series';

/** The Legendre polynomials, by Bonnet's recurrence. polycal derives all else from their values. */
export const legendre: Basis = {
  name: 'legendre',
  values(x, degree, [low, high]) {
    const t = (x - low - (high - x)) / (high - low);
    const p = [1, t];
    for (let k = 1; k < degree; k++) p.push(((2 * k + 1) * t * p[k] - k * p[k - 1]) / (k + 1));
    return p.slice(0, degree + 1);
  },
};
