import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../../tools/testing/invariants.ts';
import { Constraint, checkByMonteCarlo, ProblemBuilder } from '../../src/index.ts';

const x = [1, 1.5, 2, 3, 4, 4.5, 5, 6];
const y = x.map((at, i) => 2 + 3 * at + 0.1 * at ** 3 + 0.05 * Math.sin(7 * i));
const builder = new ProblemBuilder(x, y);

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

test.each([[[0, 1, 3]], [[3, 1]], [[2]], [[0, 2, 5]]])(
  'the powers %j meet their normal equations',
  (powers) => {
    const fit = builder.withPowers(powers).build().solve();
    const { coefficients, covariance } = fit.power();
    const column = (power) => x.map((at) => at ** power);
    const residuals = x.map(
      (at, i) =>
        y[i] -
        dot(
          coefficients,
          coefficients.map((_, k) => at ** k),
        ),
    );
    expect(coefficients.map((value) => value !== 0)).toEqual(coefficients.map((_, k) => powers.includes(k)));
    for (const power of powers) {
      expectClose(dot(residuals, column(power)), 0, 0, 1e-13 * dot(y, column(power)));
      // The covariance is s² times the inverse of the matrix of sums of products.
      const products = coefficients.map((_, k) => dot(column(k), column(power)));
      expectClose(
        powers.map((row) => dot(covariance[row], products) / fit.scale ** 2),
        powers.map((row) => Number(row === power)),
        0,
        1e-9,
      );
    }
    expect([fit.degree, fit.dof]).toEqual([Math.max(...powers), x.length - powers.length]);
    checkInvariants(fit);
  },
);

test.each([
  ['uncertain stimuli', builder.withIndependentUncertainty(0.01).withDependentUncertainty(0.05)],
  ['a cautious fit', builder.cautious()],
  ['a shared error', builder.withIndependentSharedError(0.01)],
])('with %s, the powers 1, 2 are the curve through the origin', (_, start) => {
  const [chosen, constrained] = [
    start.withPowers([1, 2]),
    start.withConstraint(Constraint.throughOrigin()),
  ].map((each) => each.withDomain([0, 6]).build().solveDegree(2));
  expectClose(chosen.coefficients, constrained.coefficients, 1e-7);
  expectClose(chosen.covariance, constrained.covariance, 1e-6);
  expectClose(chosen.diagnostics().rSquared, constrained.diagnostics().rSquared, 1e-9);
});

test('Monte Carlo refits only the chosen powers', () => {
  const fit = builder.withPowers([0, 1, 3]).withDependentUncertainty(0.05).build().solve();
  const estimate = fit.response({ value: 1, uncertainty: 0 });
  // The standard error of a standard deviation from 4,000 trials is 1.1 %.
  expectClose(
    checkByMonteCarlo(fit, estimate, { trials: 4000, seed: 1 }).uncertainty,
    estimate.uncertainty,
    0.035,
  );
});

test.each([[[]], [[0]], [[1, 1]], [[-1, 1]], [[0, 1.5]], [['1']]])('%j is refused', (powers) => {
  expect(codeOf(() => builder.withPowers(powers).build())).toBe('INVALID_OPTION');
});

test('powers take neither another degree nor a constraint', () => {
  const chosen = builder.withPowers([0, 1, 3]);
  expect([
    codeOf(() => chosen.build().solveDegree(2)),
    codeOf(() => chosen.withConstraint(Constraint.throughOrigin()).build()),
  ]).toEqual(['INVALID_OPTION', 'INVALID_CONSTRAINT']);
});
