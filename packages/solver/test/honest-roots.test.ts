// Functions whose roots and poles are known by construction.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { between, rightOrRefused } from '../../../tools/testing/outcomes.ts';
import { findContinuousRoot, findRoot, findRootNear } from '../src/index.ts';

const size = between(-9, 9).map((power) => 10 ** power);
const place = fc.oneof(
  fc.constant(0),
  size,
  size.map((x) => -x),
);

test('the resistance that draws 25 mA from 12 V is 480 Ω, not the pole at 0', () => {
  expectClose(findRootNear((r) => 12 / r - 0.025, 100).root, 480, 1e-15);
});

test.each([
  ['a simple pole', (d) => 1 / d],
  ['a triple pole', (d) => 1 / d ** 3],
  ['a weak pole', (d) => 1 / Math.cbrt(d)],
])('%s is never a root, wherever it lies', (_, shape) => {
  fc.assert(
    fc.property(place, between(0.1, 3), between(0.1, 3), size, (pole, left, right, k) => {
      const width = Math.abs(pole) || 1;
      const f = (x) => k * shape((x - pole) / width);
      expect(codeOf(() => findRoot(f, [pole - left * width, pole + right * width]))).toBe('NO_ROOT');
    }),
  );
});

test('a root is found past a pole, from either side', () => {
  fc.assert(
    fc.property(between(-5, 5), between(0.1, 100), between(-20, 20), size, (pole, gap, guess, unit) => {
      const { root } = findRootNear((x) => 1 / (x / unit - pole) - 1 / gap, guess * unit);
      expectClose(root / unit, pole + gap, 1e-12, 1e-12);
    }),
  );
});

test('a step that lands exactly on a root is kept', () => {
  expect(findRootNear((x) => (x - 63) * ((x - 70) ** 2 + 1), 64).root).toBe(63);
});

test('the minimum of a positive function is no root, however far from zero it is', () => {
  fc.assert(
    fc.property(between(0, 10), between(-2, 3), between(0.5, 2), (power, floor, start) => {
      const f = (x) => (x - 10 ** power) ** 2 + 10 ** floor;
      expect(codeOf(() => findRootNear(f, start * 10 ** power))).toBe('NO_ROOT');
    }),
  );
});

test('a root that only touches zero is still found', () => {
  fc.assert(
    fc.property(size, between(0.5, 2), (root, start) => {
      expectClose(findRootNear((x) => (x - root) ** 2, start * root).root, root, 1e-7);
    }),
  );
});

test('a tail that underflows is no root', () => {
  expect(codeOf(() => findRootNear((x) => Math.exp(-x * x), 1))).toMatch(/NO_ROOT|NO_CONVERGENCE/);
});

test('a ratio of polynomials gives one of its roots, or an error', () => {
  const some = fc.array(between(-10, 10), { maxLength: 3 });
  const product = (x, zeros) => zeros.reduce((all, zero) => all * (x - zero), 1);
  fc.assert(
    fc.property(some, some, between(-12, 12), (roots, poles, guess) => {
      const check = () => {
        const { root } = findRootNear((x) => product(x, roots) / product(x, poles), guess);
        expect(Math.min(...roots.map((each) => Math.abs(each - root)))).toBeLessThan(1e-9);
      };
      rightOrRefused(check, ['NO_ROOT', 'NO_CONVERGENCE', 'NOT_FINITE']);
    }),
  );
});

test('findContinuousRoot gives the root and the steps of findRoot', () => {
  fc.assert(
    fc.property(between(-7, 7), (level) => {
      const f = (x) => x ** 3 + x - level;
      expect(findContinuousRoot(f, [-2, 2])).toEqual(findRoot(f, [-2, 2]));
    }),
  );
});
