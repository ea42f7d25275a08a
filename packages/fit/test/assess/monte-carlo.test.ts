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

test('a simulated interval is not recommended when trials were dropped', () => {
  const fit = problemOf({ x: [0, 1, 2, 3, 4, 5], y: [0.01, 0.32, 0.63, 0.8, 0.95, 0.99] }).solveDegree(2);
  const { confirmed, advice } = checkByMonteCarlo(fit, fit.stimulusFromReadings([0.985]), { trials: 500 });
  expect([confirmed, advice]).toEqual([false, expect.stringContaining('Use the inversion interval')]);
});

test.each([
  [3, [false, false]],
  [4, [true, false]],
  [5, [true, true]],
])('with %i points on a line, whether the mean and the standard deviation exist is %j', (m, exist) => {
  const fit = problemOf({ x: levels.slice(0, m), y: [1.01, 1.98, 3.01, 4.02, 5.49].slice(0, m) }).solveDegree(
    1,
  );
  const { value, uncertainty } = checkByMonteCarlo(fit, fit.response(new AbsUncertainty(2, 0)), {
    trials: 200,
  });
  expect([value, uncertainty].map(Number.isFinite)).toEqual(exist);
});
