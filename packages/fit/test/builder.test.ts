import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { AbsUncertainty, Constraint, PolyCalError, ProblemBuilder } from '../src/index.ts';

const x = Array.from({ length: 20 }, (_, i) => i / 2);
const y = x.map((value) => 1 + 2 * value);
const three = () => new ProblemBuilder([1, 2, 3], [2, 4, 7]);

test('an exact line with no uncertainties has degree 1 and reproduces every point', () => {
  const fit = new ProblemBuilder(x, y).build().solve(5);
  expect([fit.degree, fit.warnings]).toEqual([1, []]);
  expectClose(
    x.map((value) => fit.certainResponse(value)),
    y,
    1e-14,
  );
});

test('the line evaluates both ways, at the very edge of its domain', () => {
  const fit = new ProblemBuilder(x, y)
    .withDependentVariance(y.map((value) => value / 1000))
    .build()
    .solve(5);
  expectClose(fit.response(new AbsUncertainty(1, 0.01)).value, 3, 1e-14);
  expect(fit.stimulus(new AbsUncertainty(1, 0.01), { maxIterations: 100 })).toMatchObject({
    value: 0,
    extrapolated: false,
  });
});

test('inputs are copied, and results are frozen', () => {
  const [stimuli, u] = [Float32Array.from(x), y.map(() => 0.1)];
  const builder = new ProblemBuilder(stimuli, y).withDependentUncertainty(u);
  stimuli.fill(7);
  u.fill(-1);
  const fit = builder.build().solve();
  expectClose(fit.power().coefficients, [1, 2], 1e-15);
  for (const part of [
    fit,
    fit.coefficients,
    fit.covariance[0],
    fit.domain,
    fit.candidates[0],
    fit.power().coefficients,
    fit.standards.x,
  ]) {
    expect(Object.isFrozen(part)).toBe(true);
  }
});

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

test('two points with stated uncertainties make a line only when asked for', () => {
  const problem = new ProblemBuilder([1, 3], [2, 6]).withDependentUncertainty(0.1).build();
  expect(problem.trySolve()).toMatchObject({ ok: false, error: { code: 'TOO_FEW_POINTS' } });
  const fit = problem.solveDegree(1);
  expect([fit.dof, fit.warnings]).toEqual([0, []]);
  expectClose(fit.response(new AbsUncertainty(1, 0)).uncertainty, 0.1, 1e-15);
});
