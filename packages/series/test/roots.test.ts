import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { Series } from '../src/index.ts';

test.each([1e-300, 1e-5, 1, 1e300])('%d × (x−1)(x−2)(x−3) has three roots', (k) => {
  expectClose(Series.fromPowers([-6 * k, 11 * k, -6 * k, k], [0, 4]).roots(), [1, 2, 3], 1e-14);
});

test('simple, double and end roots are each found once', () => {
  const roots = fc.uniqueArray(fc.integer({ min: 0, max: 10 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(roots, fc.nat(2), fc.integer({ min: -20, max: 20 }), (places, doubled, power) => {
      const unit = 0.7 * 10 ** power;
      const all = [...places, ...places.slice(0, doubled)].map((place) => place * unit);
      const expected = places.toSorted((a, b) => a - b).map((place) => place * unit);
      expectClose(Series.fromRoots(all, [0, 10 * unit]).roots(), expected, 0, 1e-8 * unit);
    }),
  );
});

test('triple, close, absent and outside roots', () => {
  expectClose(Series.fromRoots([0.3, 0.3, 0.3], [0, 1]).roots(), [0.3], 1e-12);
  expectClose(Series.fromRoots([0.3, 0.300001], [0, 1]).roots(), [0.3, 0.300001], 1e-9);
  expect(Series.fromPowers([1e-12, 0, 1], [-1, 1]).roots()).toEqual([]);
  expect(Series.fromRoots([1 + 1e-10], [0, 1]).roots()).toEqual([]);
  expect(new Series([0]).roots()).toEqual([]);
});

test.each([15, 16, 17, 40, 100])('T%i has its known roots', (n) => {
  const expected = Array.from({ length: n }, (_, k) => -Math.cos((Math.PI * (k + 0.5)) / n));
  expectClose(new Series([...new Array(n).fill(0), 1]).roots(), expected, 0, 1e-14);
});

test.each([1e-200, 1, -1e200])('monotonicity at scale %d sees a dip a millionth wide', (k) => {
  const withSlope = (roots) => Series.fromRoots(roots, [0, 1]).integral().scale(k).isMonotonic();
  expect(withSlope([0.4321, 0.432101])).toBe(false);
  expect(withSlope([0.4321, 0.4321])).toBe(true);
  expect(withSlope([0, 1])).toBe(true);
  expect(withSlope([0.999999])).toBe(false);
  expect(new Series([k, 0, 0]).isMonotonic()).toBe(false);
});
