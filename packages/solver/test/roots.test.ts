import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { findBracket, findRoot, findRootNear } from '../src/index.ts';

test('the root is found to rounding at any scale, and f is never called outside the bracket', () => {
  const shapes = [
    [Math.atan, (d) => 1 / (1 + d * d)],
    [(d) => d ** 3, (d) => 3 * d * d],
    [Math.cbrt, (d) => Math.abs(d) ** (-2 / 3) / 3],
    [Math.expm1, Math.exp],
    [(d) => d, () => -1],
    [(d) => d, () => 1e30],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...shapes),
      fc.integer({ min: -100, max: 100 }),
      fc.integer({ min: -999, max: 999 }),
      fc.boolean(),
      ([g, slope], power, at, newton) => {
        const unit = 10 ** power;
        const root = (at + 0.3) * 0.01 * unit;
        const f = (x) => {
          expect(x >= -11 * unit && x <= 30 * unit).toBe(true);
          return g((x - root) / unit) / unit;
        };
        const derivative = newton ? (x) => slope((x - root) / unit) / unit / unit : undefined;
        expectClose(findRoot(f, [-11 * unit, 30 * unit], { derivative }).root, root, 1e-15);
      },
    ),
  );
});

test('smooth functions take few steps, and fewer with the derivative', () => {
  const f = (x) => x * x - 2;
  const [secant, newton] = [findRoot(f, [0, 2]), findRoot(f, [2, 0], { derivative: (x) => 2 * x })];
  expectClose([secant.root, newton.root], [Math.SQRT2, Math.SQRT2], 3e-16);
  expect(secant.iterations).toBeLessThan(12);
  expect(newton.iterations).toBeLessThan(secant.iterations);
});

test('roots at an end, at zero and far smaller than the bracket are found', () => {
  expect(findRoot((x) => x - 1, [1, 2]).root).toBe(1);
  expect(findRoot(Math.cbrt, [-1, 3]).root).toBeCloseTo(0, 300);
  expectClose(findRoot((x) => Math.log(x) + 400, [0, 1e300]).root, Math.exp(-400), 1e-13);
});

test('a bracket is found from a guess, up to the edge of where f is defined', () => {
  const [low, high] = findBracket((x) => Math.log(x) + 9, 50);
  expect(low < Math.exp(-9) && Math.exp(-9) < high).toBe(true);
  expectClose(findRootNear((x) => x - 1e9, 0).root, 1e9, 1e-15);
});

test.each([100, -1e6, 3])('a pair of roots is not stepped over on the way from %d', (guess) => {
  const f = (x) => x * x - 0.01;
  expectClose(findRoot(f, findBracket(f, guess)).root, Math.sign(guess) * 0.1, 1e-15);
});

test.each([1e-30, 1, 1e30])('a root without a sign change is found and verified at scale %d', (k) => {
  expectClose(findRootNear((x) => k * (x / k - Math.PI) ** 2, k).root, Math.PI * k, 1e-9);
  expectClose(findRootNear((x) => (x / k) ** 2, k).root, 0, 0, 1e-9 * k);
  expectClose(findRootNear((x) => 1 - Math.cos(x / k - 2), 1.7 * k).root, 2 * k, 1e-7);
  expect(codeOf(() => findRootNear((x) => k * ((x / k - 2) ** 2 + 1e-9), k))).toBe('NO_ROOT');
});

test.each([
  ['INVALID_BRACKET', () => findRoot((x) => x * x + 1, [-1, 1])],
  ['INVALID_BRACKET', () => findRoot((x) => x, [-Infinity, 1])],
  ['NOT_FINITE', () => findRoot(Math.log, [-1, 2])],
  ['NO_CONVERGENCE', () => findRoot(Math.cos, [0, 3], { maxIterations: 1 })],
  ['NO_ROOT', () => findRoot(Math.tan, [1, 2])],
  ['NO_ROOT', () => findRootNear(Math.exp, 1)],
  ['NO_ROOT', () => findBracket((x) => x - 5, 0, { limits: [-1, 1] })],
  ['INVALID_OPTION', () => findRoot(Math.cos, [0, 3], { tolerance: -1 })],
])('failure %# is %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
