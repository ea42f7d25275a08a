import { expect, test } from 'vitest';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { AbsUncertainty, checkByMonteCarlo } from '../../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];

test('Monte Carlo does not confirm an interval that the curve bends', () => {
  const fit = problemOf({ x: levels, y: levels.map((x) => x ** 3), uy: levels.map(() => 0.1) }).solve();
  const calls = [];
  expect(
    checkByMonteCarlo(fit, fit.response(new AbsUncertainty(3, 1)), {
      trials: 2000,
      onProgress: (done) => calls.push(done),
    }).confirmed,
  ).toBe(false);
  expect(calls.at(-1)).toBe(2000);
});
