import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { AbsUncertainty, monteCarlo } from '../../src/index.ts';
import { summariseDraws } from '../../src/low-level.ts';

const ends = ({ low, high }) => [low, high];

test('the squares of 1 to 100 have their known moments and intervals', () => {
  const result = summariseDraws(Float64Array.from({ length: 100 }, (_, i) => (100 - i) ** 2));
  // Σk² = 338,350 and Σk⁴ = 2,050,333,330.
  expectClose(
    [result.value, result.uncertainty],
    [3383.5, Math.sqrt((2_050_333_330 - 100 * 3383.5 ** 2) / 99)],
    1e-14,
  );
  // The kth draw stands at the probability (k − ½)/100.
  expectClose(ends(result.interval(0.9)), [(25 + 36) / 2, (95 ** 2 + 96 ** 2) / 2], 1e-13);
  expect(ends(result.shortestInterval(0.9))).toEqual([1, 91 ** 2]);
});

test('the shortest interval follows the crowd', () => {
  const result = summariseDraws(Float64Array.from({ length: 101 }, (_, i) => (i - 60) ** 3));
  expect(ends(result.shortestInterval(20 / 101))).toEqual([-1000, 1000]);
});

test.each([
  [0.068, true],
  [0.07, false],
])('an end that is out by %d is confirmed: %s', (miss, confirmed) => {
  // Even draws on 10 to 11: at 80 %, the allowance is 5 % of 0.4, and three standard errors of √(0.09/337) = 0.0163.
  const result = summariseDraws(Float64Array.from({ length: 337 }, (_, i) => 10 + (i + 0.5) / 337));
  const shifted = (by) => result.confirms({ interval: () => ({ low: 10.1 + by, high: 10.9 + by }) }, 0.8);
  expect([shifted(miss), shifted(-miss)]).toEqual([confirmed, confirmed]);
});

test('every trial is drawn', () => {
  const { value, uncertainty } = monteCarlo((x) => 2 * x, [new AbsUncertainty(5, 1e-9)], { trials: 100 });
  expectClose([value, uncertainty], [10, 0], 0, 1e-8);
});
