import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { minimize } from '../src/index.ts';

const rosenbrock = ([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2;

describe.each(['nelder-mead', 'conjugate-gradient'])('%s', (method) => {
  test('finds the minimum of Rosenbrock in any units, and leaves the start alone', () => {
    const unit = fc.integer({ min: -30, max: 30 }).map((power) => 10 ** power);
    fc.assert(
      fc.property(unit, unit, unit, (p, q, r) => {
        const start = Object.freeze([-1.2 * p, q]);
        expectClose(minimize(([a, b]) => r * rosenbrock([a / p, b / q]), start, { method }).x, [p, q], 1e-6);
      }),
    );
  });

  test('reaches minima at zero, far from the start, and under a large constant', () => {
    expectClose(minimize(([a, b]) => a * a + b * b, [3, 4], { method }).x, [0, 0], 0, 1e-8);
    expectClose(minimize(([a]) => (a - 1e6) ** 2, [0], { method }).x, [1e6], 1e-8);
    expectClose(minimize(([a]) => 1e6 + (a - 2) ** 2, [1], { method }).x, [2], 1e-4);
  });

  test('throws rather than return a point that is no minimum', () => {
    expect(codeOf(() => minimize(([a]) => a, [1], { method }))).toBe('NO_CONVERGENCE');
    expect(codeOf(() => minimize(rosenbrock, [-1.2, 1], { method, maxIterations: 5 }))).toBe(
      'NO_CONVERGENCE',
    );
    expect(codeOf(() => minimize(() => Number.NaN, [1], { method }))).toBe('NOT_FINITE');
  });
});

test('a given gradient is used', () => {
  let calls = 0;
  const gradient = ([a, b]) => {
    calls++;
    return [-2 * (1 - a) - 400 * a * (b - a * a), 200 * (b - a * a)];
  };
  expectClose(minimize(rosenbrock, [-1.2, 1], { gradient }).x, [1, 1], 1e-7);
  expect(calls).toBeGreaterThan(0);
});

test('Nelder–Mead survives a function that makes it shrink', () => {
  expectClose(
    minimize(([a, b]) => Math.sqrt(Math.abs(a - 1)) + Math.sqrt(Math.abs(b + 2)), [4, 4]).x,
    [1, -2],
    1e-7,
  );
});
