import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { ChebyshevBuilder, chebyshev, Series } from '../src/index.ts';

const domain = [2, 7];
const coefficient = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 1000);
const series = fc.array(coefficient, { minLength: 1, maxLength: 8 }).map((c) => new Series(c, domain));
const points = [2, 2.7, 4.5, 6.1, 7];
const at = (s) => points.map((x) => s.evaluate(x));

test('Tₖ(cos θ) = cos kθ', () => {
  const built = new ChebyshevBuilder()
    .withCoefficients(Float32Array.of(2, 0, 0, 1))
    .onDomain(domain)
    .build();
  const x = 4.5 + 2.5 * Math.cos(0.3);
  expectClose(built.evaluate(x), 2 + Math.cos(0.9), 1e-14);
  expectClose(
    chebyshev.values(x, 3, domain),
    [0, 1, 2, 3].map((k) => Math.cos(0.3 * k)),
    1e-14,
  );
});

test('sums, products and multiples are those of the values', () => {
  fc.assert(
    fc.property(series, series, (a, b) => {
      expectClose(
        at(a.add(b)),
        points.map((x) => a.evaluate(x) + b.evaluate(x)),
        0,
        1e-13,
      );
      expectClose(
        at(a.sub(b).scale(3)),
        points.map((x) => 3 * (a.evaluate(x) - b.evaluate(x))),
        0,
        1e-13,
      );
      expectClose(
        at(a.mul(b)),
        points.map((x) => a.evaluate(x) * b.evaluate(x)),
        0,
        1e-13,
      );
    }),
  );
});

test('quotient × divisor + remainder is the dividend', () => {
  fc.assert(
    fc.property(series, series, (a, low) => {
      const b = new Series([...low.coefficients.slice(1), 2], domain);
      const { quotient, remainder } = a.div(b);
      expect(remainder.degree).toBeLessThan(Math.max(1, b.degree));
      expectClose(at(quotient.mul(b).add(remainder)), at(a), 0, 1e-12);
    }),
  );
});

test('derivatives obey the product rule and undo integrals', () => {
  fc.assert(
    fc.property(series, series, (a, b) => {
      expectClose(at(a.mul(b).derivative()), at(a.derivative().mul(b).add(a.mul(b.derivative()))), 0, 1e-11);
      expectClose(at(a.integral().integral(3).derivative(2)), at(a), 0, 1e-13);
      expectClose(a.integral(3).evaluate(3), 0, 0, 1e-14);
      expect(a.derivative(a.degree + 1).coefficients).toEqual([0]);
    }),
  );
  expectClose(Series.fromPowers([0, 0, 0, 1], domain).derivative(2).evaluate(5), 30, 1e-14);
});

test('another domain, powers, interpolation and JSON keep the function', () => {
  fc.assert(
    fc.property(series, (a) => {
      expectClose(at(a.onDomain([1, 8])), at(a), 0, 1e-12);
      expectClose(Series.fromPowers(a.toPowers(), domain).coefficients, a.coefficients, 0, 1e-10);
      expectClose(
        Series.interpolate((x) => a.evaluate(x), a.degree, domain).coefficients,
        a.coefficients,
        0,
        1e-14,
      );
      expect(Series.fromJSON(JSON.parse(JSON.stringify(a)))).toEqual(a);
    }),
  );
  expect(new Series([0, 0, 0, 0, 1]).toPowers()).toEqual([1, 0, -8, 0, 8]);
  expectClose(at(Series.interpolate(Math.exp, 24, domain)), points.map(Math.exp), 1e-13);
});

test('interpolation keeps its digits far from zero', () => {
  expectClose(
    Series.interpolate((x) => (x - 1.7e9 - 1) ** 2, 2, [1.7e9, 1.7e9 + 2]).coefficients,
    [0.5, 0, 0.5],
    0,
    1e-15,
  );
});

test('trim is relative, and a series is a frozen copy', () => {
  const c = [1e-20, 1e-20, 1e-35, 0];
  const s = new Series(c);
  c[0] = 5;
  expect([s.trim().degree, s.trim(1e-12).degree, s.coefficients[0], Object.isFrozen(s.coefficients)]).toEqual(
    [2, 1, 1e-20, true],
  );
});

test.each([
  ['DOMAIN_MISMATCH', () => new Series([1]).add(new Series([1], domain))],
  ['DIVISION_BY_ZERO', () => new Series([1]).div(new Series([0, 0]))],
  ['INVALID_DOMAIN', () => new Series([1], [1, 1])],
  ['NOT_FINITE', () => new Series([Number.NaN])],
  ['INVALID_ARGUMENT', () => new ChebyshevBuilder().build()],
  ['INVALID_ARGUMENT', () => new Series([1]).derivative(-1)],
  ['INVALID_JSON', () => Series.fromJSON(null)],
  ['INVALID_JSON', () => Series.fromJSON({ basis: 'chebyshev', coefficients: [1] })],
])('bad input %# is %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
