import { dot, l1Norm, leadingRank, leadingSolution } from '@polycal/linalg/low-level';
import { finiteCopy, requireWhole } from './checks.ts';
import { chebyshevValues } from './clenshaw.ts';
import { checkedDomain, fromScaled, toScaled } from './domain.ts';
import { SeriesError } from './error.ts';
import { chebyshevPoints, triangulate } from './interpolate.ts';
import type { Basis, Domain, PolynomialSeries } from './polynomial-series.ts';
import { Series } from './series.ts';

/** The Chebyshev polynomials of the first kind: the default basis. */
export const chebyshev: Basis = {
  name: 'chebyshev',
  values(x, degree, domain) {
    requireWhole(degree, 'degree');
    return chebyshevValues(toScaled(x, domain), degree);
  },
  series: (coefficients, domain) => new Series(coefficients, domain),
};

function valuesOf(basis: Basis, x: number, degree: number, domain: Domain): number[] {
  const values = Array.from(basis.values(x, degree, domain));
  if (values.length === degree + 1 && values.every(Number.isFinite)) return values;
  throw new SeriesError(
    'INVALID_BASIS',
    `Basis "${basis.name}" gave [${values}] at ${x}. Degree ${degree} needs ${degree + 1} finite values.`,
  );
}

/**
 * The coefficients in `basis` of a series of any type. Throws `INVALID_BASIS` unless the basis is a set of
 * independent polynomials that can reproduce it.
 */
export function coefficientsIn(basis: Basis, series: PolynomialSeries): number[] {
  if (basis.name === chebyshev.name) return [...Series.from(series).coefficients];
  const { degree, domain } = series;
  const points = chebyshevPoints(degree, domain);
  const values = points.map((x) => series.evaluate(x));
  const r = triangulate(
    points.map((x) => valuesOf(basis, x, degree, domain)),
    values,
  );
  const coefficients = leadingSolution(r, degree + 2, degree + 1);
  const reproduces = (t: number): boolean => {
    const x = fromScaled(t, domain);
    return (
      Math.abs(dot(coefficients, valuesOf(basis, x, degree, domain)) - series.evaluate(x)) <=
      1e-8 * l1Norm(values)
    );
  };
  if (leadingRank(r, degree + 2, degree + 1) > degree && [-0.937, 0.281, 1].every(reproduces))
    return coefficients;
  throw new SeriesError(
    'INVALID_BASIS',
    `Basis "${basis.name}" cannot represent a polynomial of degree ${degree} on [${domain}]. Run checkBasis on it.`,
  );
}

/**
 * A series with these coefficients in `basis`: the basis's own type if it has one, else one derived from its
 * values. Throws `NOT_FINITE`, `INVALID_DOMAIN` and `INVALID_BASIS`.
 */
export function seriesIn(basis: Basis, coefficients: ArrayLike<number>, domain: Domain): PolynomialSeries {
  const c = Object.freeze(finiteCopy(coefficients, 'coefficient'));
  const ends = checkedDomain(domain);
  if (basis.series) return basis.series(c, ends);
  const degree = c.length - 1;
  const evaluate = (x: number): number => dot(c, basis.values(x, degree, ends));
  const twin = Series.interpolate((x) => dot(c, valuesOf(basis, x, degree, ends)), degree, ends);
  // Interpolating a constant leaves rounding in the higher terms, which is not a slope.
  const curve = twin.trim(4 * c.length * Number.EPSILON);
  return Object.freeze({
    degree,
    domain: ends,
    coefficients: c,
    evaluate,
    derivative: (order?: number) => seriesIn(basis, coefficientsIn(basis, twin.derivative(order)), ends),
    roots: () => curve.roots(),
    isMonotonic: () => curve.isMonotonic(),
  });
}
