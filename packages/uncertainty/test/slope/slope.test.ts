import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { between, rightOrRefused } from '../../../../tools/testing/outcomes.ts';
import { AbsUncertainty, propagate } from '../../src/index.ts';

const uOf = (model, x, u) => propagate(model, [new AbsUncertainty(x, u)]).uncertainty;
const decades = (low, high) => between(low, high).map((power) => 10 ** power);
const rounded = (f, step) => (x) => Math.round(f(x) / step) * step;

test('a Pt100 given to the milliohm has the slope of its law', () => {
  const [A, B] = [3.9083e-3, -5.775e-7];
  const resistance = rounded((t) => 100 * (1 + A * t + B * t * t), 1e-3);
  expectClose(uOf(resistance, 25, 0.05), 100 * (A + 2 * B * 25) * 0.05, 0.005);
});

test('a model that solves to a tolerance has the slope of the exact solution', () => {
  const solved = (level) => {
    let [low, high] = [0, 5];
    while (high - low > 1e-4) {
      const m = (low + high) / 2;
      [low, high] = m ** 3 + m < level ? [m, high] : [low, m];
    }
    return (low + high) / 2;
  };
  fc.assert(
    fc.property(between(1, 3), (m) =>
      expectClose(uOf(solved, m ** 3 + m, 0.05), 0.05 / (3 * m * m + 1), 0.01),
    ),
  );
});

test('an input far below the last bit of the result still counts', () => {
  expectClose(
    uOf((offset) => 9192631770 * (1 + offset), 0, 1e-16),
    9192631770e-16,
    1e-3,
  );
});

describe.each([
  ['exp', Math.exp, Math.exp],
  ['log', Math.log, (x) => 1 / x],
  ['1/x', (x) => 1 / x, (x) => 1 / x ** 2],
  ['a line', (x) => 3 * x + 100, () => 3],
])('%s', (_, f, slope) => {
  test('has its slope at any uncertainty', () => {
    fc.assert(
      fc.property(between(0.4, 4), decades(-12, -1), (x, u) => expectClose(uOf(f, x, u), slope(x) * u, 1e-4)),
    );
  });

  test('rounded finely, has the slope that it had', () => {
    fc.assert(
      fc.property(between(0.4, 4), decades(-6, -2), decades(-8, -1), (x, u, part) =>
        expectClose(uOf(rounded(f, part * slope(x) * u), x, u), slope(x) * u, 0.02),
      ),
    );
  });

  test('rounded coarsely, has that slope or is refused, and never has none', () => {
    fc.assert(
      fc.property(between(0.4, 4), decades(-8, -2), decades(-1, 5), (x, u, times) => {
        const step = times * slope(x) * u;
        fc.pre(step < slope(x) * x * 0.05);
        // The trend of ten steps a side is known to half a step.
        rightOrRefused(() => expectClose(uOf(rounded(f, step), x, u), slope(x) * u, 0.05), ['NOT_FINITE']);
      }),
    );
  });
});

test('a jump within one uncertainty gives the slope beside it, or is refused', () => {
  fc.assert(
    fc.property(between(-1, 1), decades(-4, 2), (where, jump) => {
      const model = (x) => x + (x > 5 + 0.1 * where ? jump : 0);
      rightOrRefused(() => expectClose(uOf(model, 5, 0.1), 0.1, 0.03), ['NOT_FINITE']);
    }),
  );
});

test('a jump or a corner at the value itself is refused, with the way out', () => {
  const [re, im] = [new AbsUncertainty(-2, 0.02), new AbsUncertainty(0, 0.02)];
  expect(() => propagate((a, b) => Math.atan2(b, a), [re, im])).toThrow(
    /input 2 .* jumps by 6.3.*monteCarlo/,
  );
  expect(codeOf(() => uOf(Math.abs, 0, 0.1))).toBe('NOT_FINITE');
});

test('a jump further off is no concern, and where a model is truly flat u is 0', () => {
  expectClose(
    uOf((x) => (x < 6 ? 2 * x : 100), 5, 0.1),
    0.2,
    1e-9,
  );
  expect(uOf((x) => Math.max(x, 6), 5, 0.1)).toBe(0);
  expect(uOf((x) => (Math.abs(x) < 1 ? 0 : x), 0.1, 0.01)).toBe(0);
  expect(uOf(() => 7, 5, 0.1)).toBe(0);
});
