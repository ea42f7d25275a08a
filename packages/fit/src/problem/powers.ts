import { dot, l2Norm } from '@polycal/linalg/low-level';
import { type Domain, Series } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { requireVector } from './read-input.ts';

/** A checked copy of the powers that are to be fitted, in ascending order. */
export function readPowers(given: ArrayLike<number>): readonly number[] {
  requireVector(given, 'powers');
  requireWithin(given.length - 1, LIMITS.degree, 'The degree', 'Give fewer powers.');
  const powers = Array.from(given).sort((a, b) => a - b);
  const highest = powers[powers.length - 1];
  if (
    !(highest > 0 && powers.every((power, k) => Number.isInteger(power) && power > (powers[k - 1] ?? -1)))
  ) {
    throw new PolyCalError(
      'INVALID_OPTION',
      `The powers are [${powers}]. Give whole numbers from 0, each once, and one above 0.`,
    );
  }
  requireWithin(highest, LIMITS.degree, 'The degree', 'Use a lower power.');
  return Object.freeze(powers);
}

/**
 * `count` series that span the chosen powers, and then the powers above them, as orthonormal vectors of Chebyshev
 * coefficients. Each is made of its own power and those before it, so leading terms serve for a lower degree.
 */
export function termsOfPowers(powers: readonly number[], count: number, domain: Domain): number[][] {
  const powerAt = (k: number): number => powers[k] ?? powers[powers.length - 1] + k - powers.length + 1;
  const size = Math.max(-domain[0], domain[1]);
  const x = new Series([(domain[0] + domain[1]) / 2 / size, (domain[1] - domain[0]) / 2 / size], domain);
  const terms: number[][] = [];
  for (
    let degree = 0, power = new Series([1], domain);
    terms.length < count;
    degree++, power = power.mul(x)
  ) {
    if (degree !== powerAt(terms.length)) continue;
    const term = Array.from({ length: degree + 1 }, (_, k) => power.coefficients[k] ?? 0);
    // A second pass removes what rounding left in the first.
    for (const earlier of [...terms, ...terms]) {
      const share = dot(earlier, term.slice(0, earlier.length));
      earlier.forEach((entry, k) => {
        term[k] -= share * entry;
      });
    }
    const norm = l2Norm(term);
    terms.push(term.map((entry) => entry / norm));
  }
  return terms;
}
