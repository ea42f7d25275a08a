import { AbsUncertainty, Fit, ProblemBuilder } from '@polycal/fit';
import { basisLaws } from '@polycal/series/testing';
import { expect, test } from 'vitest';
import { builderOf, simulatedCases } from '../../../tools/reference/cases.ts';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { legendre } from '../src/index.ts';

test.each(basisLaws(legendre))('$name', ({ check }) => {
  expect(check).not.toThrow();
});

test('the coefficients are those of Legendre polynomials', () => {
  const x = [-1, -0.5, 0, 0.5, 1];
  const fit = new ProblemBuilder(
    x,
    x.map((t) => 3 * t + t * t),
  )
    .withBasis(legendre)
    .build()
    .solve();
  expectClose(fit.coefficients, [1 / 3, 3, 2 / 3], 1e-14);
});

test.each(simulatedCases())('$name gives the Chebyshev curve and uncertainties', (c) => {
  const [plain, fit] = [builderOf(c), builderOf(c).withBasis(legendre)].map((builder) =>
    builder.build().solve(12),
  );
  const x = c.x[2];
  const expected = plain.response(new AbsUncertainty(x, 0));
  const g = legendre.values(x, fit.degree, fit.domain);
  const variance = g.reduce(
    (sum, a, i) => sum + a * g.reduce((inner, b, j) => inner + fit.covariance[i][j] * b, 0),
    0,
  );
  expectClose(fit.series.evaluate(x), expected.value, 0, 1e-14 * Math.max(...c.y));
  expectClose(variance, expected.variance, 0, 1e-14 * Math.max(...fit.covariance.flat()));
  const reopened = Fit.fromJSON(JSON.stringify(fit), { bases: [legendre] });
  const reading = new AbsUncertainty(expected.value, expected.uncertainty);
  expect(reopened.coefficients).toEqual(fit.coefficients);
  expect(reopened.stimulus(reading).toJSON()).toEqual(plain.stimulus(reading).toJSON());
  expect(() => Fit.fromJSON(fit.toJSON())).toThrow('"legendre"');
});
