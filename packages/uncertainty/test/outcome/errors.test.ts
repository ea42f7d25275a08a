import { expect, test } from 'vitest';
import { codeOf } from '../../../../tools/testing/expectations.ts';
import * as u from '../../src/index.ts';

const { AbsUncertainty, RelUncertainty } = u;

test.each([
  ['INVALID_UNCERTAINTY', () => new AbsUncertainty(1, -1)],
  ['NOT_FINITE', () => new AbsUncertainty('1', 1)],
  ['ZERO_VALUE', () => new RelUncertainty(0, 0.1)],
  ['ZERO_VALUE', () => new AbsUncertainty(0, 1).relative],
  ['NOT_FINITE', () => u.sqrt(new AbsUncertainty(0, 1))],
  ['NOT_FINITE', () => new AbsUncertainty(1, 1).div(0)],
  [
    'INVALID_COVARIANCE',
    () =>
      u.correlated(
        [0, 0, 0],
        [
          [1, 0.9, 0.9],
          [0.9, 1, -0.9],
          [0.9, -0.9, 1],
        ],
      ),
  ],
  [
    'INVALID_COVARIANCE',
    () =>
      u.correlated(
        [0, 0],
        [
          [0, 1e-30],
          [1e-30, 1],
        ],
      ),
  ],
  ['TOO_FEW_POINTS', () => u.fromObservations([1])],
  ['LIMIT_EXCEEDED', () => u.monteCarlo(() => 0, [], { trials: 1e12 })],
])('bad input %# is %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
