import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { chebyshev, coefficientsIn, Series, seriesIn } from '../src/index.ts';
import { checkBasis } from '../src/testing.ts';

const bernstein = {
  name: 'bernstein',
  values(x, degree, [low, high]) {
    const s = (x - low) / (high - low);
    let row = [1];
    for (let n = 0; n < degree; n++)
      row = [...row, 0].map((v, k, all) => v * (1 - s) + (all[k - 1] ?? 0) * s);
    return row;
  },
};

test.each([chebyshev, bernstein])('$name obeys the laws', (basis) => {
  expect(() => checkBasis(basis)).not.toThrow();
});

test('a series is derived from values alone', () => {
  expectClose(coefficientsIn(bernstein, Series.fromPowers([0, 0, 1], [0, 1])), [0, 0, 1], 0, 1e-15);
  expect(seriesIn(bernstein, [3, 3, 3], [0, 1]).isMonotonic()).toBe(false);
  expectClose(new Series([1], [0, 1]).add(seriesIn(bernstein, [0, 0, 1], [0, 1])).evaluate(0.5), 1.25, 1e-15);
});

test.each([
  [
    'is not polynomial',
    { name: 'waves', values: (x, n) => Array.from({ length: n + 1 }, (_, k) => Math.cos(k * x + k)) },
  ],
  ['is dependent', { name: 'flat', values: (_, n) => new Array(n + 1).fill(1) }],
  [
    'leaks the scaled variable',
    {
      ...chebyshev,
      name: 'leaky',
      series: (c, domain) =>
        Object.assign(Object.create(Series.prototype), new Series(c, domain), {
          roots: () => new Series(c).roots(),
        }),
    },
  ],
])('the laws catch a basis that %s', (_, basis) => {
  expect(codeOf(() => checkBasis(basis))).toBe('LAW_BROKEN');
});
