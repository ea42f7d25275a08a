import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import * as u from '../../src/index.ts';

const { AbsUncertainty } = u;

test('Monte Carlo draws each shape, keeps correlations, and is seeded', () => {
  const end = (input) => u.monteCarlo((x) => x, [input]).interval().high;
  expectClose(
    [u.rectangular(0, 1), u.triangular(0, 1), u.arcsine(0, 1)].map(end),
    [0.95, 1 - Math.sqrt(0.05), Math.sin(0.475 * Math.PI)],
    0,
    0.01,
  );
  expectClose(end(new AbsUncertainty(0, 1, { dof: 4 })), 2.776, 0, 0.06);
  const a = new AbsUncertainty(0, 1);
  expect(u.monteCarlo((p, q) => p - q, [a, a]).uncertainty).toBe(0);
  expect(end(a)).toBe(end(a));
  expect(u.monteCarlo((x) => 2 * x, [a], { seed: 7 }).confirms(a.mul(2))).toBe(true);
  expect(u.monteCarlo(Math.exp, [a]).confirms(u.exp(a))).toBe(false);
});
