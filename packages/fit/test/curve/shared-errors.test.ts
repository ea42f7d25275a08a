import { describe, expect, test } from 'vitest';
import { structures, truth } from '../../../../tools/coverage/structures.ts';
import { builderOf } from '../../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../../tools/testing/invariants.ts';
import {
  AbsUncertainty,
  budget,
  checkByMonteCarlo,
  covariance,
  ProblemBuilder,
  seededRandom,
} from '../../src/index.ts';
import { builder, line, s, x, y } from '../line.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];
const reading = new AbsUncertainty(5, 0.02);

describe.each(Object.keys(structures))('under %s', (name) => {
  const inputs = structures[name].draw(levels, seededRandom(3));
  const solve = (each) => each.build().solveDegree(2);
  const without = solve(builderOf(inputs));

  test.skipIf(inputs.throughPoint)(
    'a shared error of the stimuli adds exactly its square, and changes no value',
    () => {
      const fit = solve(builderOf(inputs).withIndependentSharedError(0.02));
      expect([fit.coefficients, fit.chiSquare, fit.scale]).toEqual([
        without.coefficients,
        without.chiSquare,
        without.scale,
      ]);
      expectClose(fit.stimulus(reading).variance - without.stimulus(reading).variance, 0.02 ** 2, 1e-7);
      checkInvariants(fit);
    },
  );

  test('any shared error moves the curve as moving the standards does', () => {
    const effects = levels.map((at) => 1e-6 * Math.sin(at));
    // With residuals, uncertain stimuli would move the weights too, which a linear propagation leaves out.
    const onCurve = { ...inputs, x: levels, y: levels.map(truth) };
    const fit = solve(builderOf(onCurve).withDependentSharedError(effects));
    const moved = solve(builderOf({ ...onCurve, y: onCurve.y.map((at, i) => at + effects[i]) }));
    expectClose(fit.errorCurves.at(-1).coefficients, moved.series.sub(fit.series).coefficients, 0, 1e-11);
  });
});

test.each([builder, builder.cautious()])(
  'several are each a line of the budget, with infinite freedom and no scale (%#)',
  (start) => {
    const fit = start
      .withIndependentSharedError(x.map((at) => 0.01 * at))
      .withIndependentSharedError(0.03)
      .withDependentSharedError(0.2)
      .build()
      .solve();
    const estimate = fit.stimulusFromReadings([40]);
    const shared = budget(estimate).filter(({ label }) => label.startsWith('shared'));
    expect(shared.map(({ label, dof }) => [label, dof])).toEqual([
      ['shared stimulus error', Infinity],
      ['shared stimulus error 2', Infinity],
      ['shared response error', Infinity],
    ]);
    expectClose(
      shared.map(({ contribution }) => contribution),
      [0.01 * estimate.value, 0.03, 0.2 / fit.power().coefficients[1]],
      1e-12,
    );
    checkInvariants(fit);
  },
);

test('Monte Carlo draws them', () => {
  const fit = builder
    .withDependentUncertainty(0.2)
    .withIndependentSharedError(0.05)
    .withDependentSharedError(0.4)
    .build()
    .solve();
  // 4,000 trials give a standard deviation to 1.1 %.
  expectClose(
    checkByMonteCarlo(fit, fit.response({ value: 3, uncertainty: 0 }), { trials: 4000 }).uncertainty,
    Math.sqrt(0.04 / 5 + 0.25 + 0.16),
    0.035,
  );
});

test('a shared error is in the covariance, raises the degrees of freedom, and cancels in a difference', () => {
  const fit = builder.withDependentSharedError(0.5).build().solveDegree(1);
  expectClose(
    [fit.covariance[0][0], fit.power().covariance[0][0]],
    [line.covariance[0][0] + 0.25, line.power().covariance[0][0] + 0.25],
    1e-13,
  );
  const own = 1.3 * s * s;
  expectClose(fit.stimulusFromReadings([40]).dof, (3 * (own + 0.25) ** 2) / own ** 2, 1e-12);
  const between = (each) => covariance(each.stimulusFromReadings([20]), each.stimulusFromReadings([40]));
  expectClose(between(fit) - between(line), 0.05 ** 2, 1e-12);
});

test.each([
  ['LENGTH_MISMATCH', y.slice(1)],
  ['NOT_FINITE', Number.NaN],
])('a bad one is %s', (code, u) => {
  expect(codeOf(() => builder.withIndependentSharedError(u).build())).toBe(code);
});

test('a shared error has the sign of its effect on the curve, and widens the inverted band', () => {
  // On the line y = 10x, stimuli that are all higher by 0.02 lower the curve by 0.2.
  const exact = new ProblemBuilder([1, 2, 3], [10, 20, 30]).withDependentUncertainty(1e-9);
  const fit = exact.withIndependentSharedError(0.02).build().solveDegree(1);
  expectClose(fit.errorCurves.at(-1).evaluate(1.5), -0.2, 1e-12);
  const { low, high } = fit.stimulus({ value: 20, uncertainty: 0 }, { interval: 'inversion' }).interval();
  expectClose([low, high], [2 - 1.959963985 * 0.02, 2 + 1.959963985 * 0.02], 1e-9);
});
