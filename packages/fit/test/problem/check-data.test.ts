import { expect, test } from 'vitest';
import { codeOf } from '../../../../tools/testing/expectations.ts';
import { Constraint, PolyCalError, ProblemBuilder } from '../../src/index.ts';

const three = () => new ProblemBuilder([1, 2, 3], [2, 4, 7]);

test.each([
  ['LENGTH_MISMATCH', () => new ProblemBuilder([1, 2, 3], [1, 2])],
  [
    'LENGTH_MISMATCH',
    () =>
      three().withDependentCovariance([
        [1, 0],
        [0, 1],
      ]),
  ],
  ['NOT_FINITE', () => new ProblemBuilder([1, 2, 3], [1, Number.NaN, 3])],
  ['NOT_FINITE', () => new ProblemBuilder([1, null, 3], [1, 2, 3])],
  ['NOT_FINITE', () => new ProblemBuilder([1, '2', 3], [1, 2, 3])],
  ['INVALID_UNCERTAINTY', () => three().withDependentVariance([1, -1, 1])],
  ['INVALID_UNCERTAINTY', () => three().withDependentUncertainty([1, 0, 1])],
  ['INVALID_UNCERTAINTY', () => three().withDependentUncertainty(1).withWeights('1/x')],
  ['INVALID_UNCERTAINTY', () => three().withIndependentUncertainty(1).withWeights('1/x')],
  [
    'INVALID_COVARIANCE',
    () =>
      three().withDependentCovariance([
        [1, 1, 1],
        [1, 1, 1],
        [1, 1, 1],
      ]),
  ],
  [
    'INVALID_COVARIANCE',
    () =>
      three().withDependentCovariance([
        [1, 0.5, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]),
  ],
  [
    'INVALID_COVARIANCE',
    () =>
      three()
        .withDependentUncertainty(9)
        .withIndependentCovariance([
          [1, 2, 0],
          [2, 1, 0],
          [0, 0, 1],
        ]),
  ],
  [
    'INVALID_COVARIANCE',
    () =>
      three()
        .withDependentUncertainty(1)
        .withIndependentUncertainty(1)
        .withCrossCovariance([
          [0, 2, 0],
          [0, 0, 0],
          [0, 0, 0],
        ]),
  ],
  ['TOO_FEW_POINTS', () => new ProblemBuilder([1, 1, 1], [1, 2, 3])],
  ['TOO_FEW_POINTS', () => new ProblemBuilder([], [])],
  ['TOO_FEW_POINTS', () => new ProblemBuilder([1, 2], [1, 2])],
  ['NON_MONOTONIC', () => new ProblemBuilder([1, 2, 3, 4], [0.1, 0.1, 0.1, 0.1])],
  ['NON_MONOTONIC', () => new ProblemBuilder([-2, -1, 0, 1, 2], [4.1, 1.1, 0.1, 1.1, 4.1])],
  ['INVALID_DOMAIN', () => three().withDomain([2, 3])],
  ['INVALID_OPTION', () => three().withScoringStrategy('best')],
  ['INVALID_OPTION', () => three().withScoringStrategy('chi-square')],
  ['INVALID_CONSTRAINT', () => three().withConstraint(new Constraint({ additive: [1, 2] }))],
  ['LIMIT_EXCEEDED', () => new ProblemBuilder([1, 2, 3], [1e-200, 2e-200, 4e-200])],
])('bad problem %# is %s', (code, builder) => {
  expect(codeOf(() => builder().build().solve())).toBe(code);
  expect(() => builder().build().solve()).toThrow(PolyCalError);
});

test('a blank under 1/x is named', () => {
  expect(() => new ProblemBuilder([1, 0, 2], [1, 0.1, 2]).withWeights('1/x').build()).toThrow(
    expect.objectContaining({
      code: 'INVALID_UNCERTAINTY',
      index: 1,
      message: expect.stringContaining('point 2 (x = 0'),
    }),
  );
});
