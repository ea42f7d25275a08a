import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { AbsUncertainty, ProblemBuilder } from '../../src/index.ts';

const x = Array.from({ length: 20 }, (_, i) => i / 2);
const y = x.map((value) => 1 + 2 * value);

test('an exact line with no uncertainties has degree 1 and reproduces every point', () => {
  const fit = new ProblemBuilder(x, y).build().solve(5);
  expect([fit.degree, fit.warnings.map(({ code }) => code)]).toEqual([1, ['NO_SCATTER']]);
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

test('two points with stated uncertainties make a line only when asked for', () => {
  const problem = new ProblemBuilder([1, 3], [2, 6]).withDependentUncertainty(0.1).build();
  expect(problem.trySolve()).toMatchObject({ ok: false, error: { code: 'TOO_FEW_POINTS' } });
  const fit = problem.solveDegree(1);
  expect([fit.dof, fit.warnings]).toEqual([0, []]);
  expectClose(fit.response(new AbsUncertainty(1, 0)).uncertainty, 0.1, 1e-15);
});
