import { normalVariate } from '@polycal/uncertainty/low-level';
import { describe, expect, test } from 'vitest';
import { structures } from '../../../tools/coverage/structures.ts';
import { builderOf, problemOf } from '../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../tools/testing/invariants.ts';
import { AbsUncertainty, Constraint, checkByMonteCarlo, Series, seededRandom } from '../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];

describe.each(Object.keys(structures).filter((name) => name !== 'through-origin'))(
  'constraints under %s',
  (name) => {
    const builder = builderOf(structures[name].draw(levels, seededRandom(2)));

    test('through the origin the constant is exactly 0, and one degree of freedom is gained', () => {
      const fit = builder.withConstraint(Constraint.throughOrigin()).build().solveDegree(2);
      expect([fit.power().coefficients[0], fit.power().uncertainties[0], fit.dof, fit.domain[0]]).toEqual([
        0, 0, 7, 0,
      ]);
      const general = new Constraint({ multiplicative: Series.fromPowers([0, 3], [-1, 1]) });
      expectClose(
        builder.withConstraint(general).build().solveDegree(2).power().coefficients,
        fit.power().coefficients,
        1e-9,
        1e-14,
      );
      checkInvariants(fit);
    });

    test('a value and a slope can both be fixed', () => {
      const parts = {
        additive: Series.fromPowers([0, 1], [0, 1]),
        multiplicative: Series.fromRoots([0, 0], [0, 1]),
      };
      const fit = builder.withConstraint(new Constraint(parts)).build().solve();
      expectClose(fit.power().coefficients.slice(0, 2), [0, 1], 0, 1e-13);
      expect([fit.candidates[0].degree, fit.candidates[0].dof]).toEqual([2, 8]);
      checkInvariants(fit);
    });
  },
);

test('one level and the origin make a line', () => {
  for (const extra of [{}, { ux: [0.1, 0.1, 0.1] }]) {
    const fit = problemOf({
      x: [2, 2, 2],
      y: [4, 4, 4],
      uy: [0.1, 0.1, 0.1],
      throughPoint: [0, 0],
      ...extra,
    }).solve();
    expectClose([fit.degree, fit.dof, fit.certainStimulus(1)], [1, 2, 0.5], 1e-9);
  }
});

test('distance regression ends at a stationary point or says that it did not, however poor the data', () => {
  const random = seededRandom(9);
  let converged = 0;
  for (let trial = 0; trial < 200; trial++) {
    const [ux, uy] = [0.6, 0.02];
    const x = levels.map((at) => at + ux * normalVariate(random));
    const y = levels.map((at) => Math.exp(at / 4) + uy * normalVariate(random));
    const problem = problemOf({ x, y, ux: x.map(() => ux), uy: x.map(() => uy) });
    if (codeOf(() => problem.solveDegree(3)) === 'NO_CONVERGENCE') continue;
    converged++;
    const { series, adjustedStimuli, chiSquare } = problem.solveDegree(3);
    const pulls = adjustedStimuli.map((at, i) => (y[i] - series.evaluate(at)) / uy);
    const moves = adjustedStimuli.map((at, i) => (x[i] - at) / ux);
    expectClose(Math.hypot(...pulls, ...moves) ** 2, chiSquare, 1e-7);
    expectClose(
      moves,
      pulls.map((pull, i) => (-pull * series.derivative().evaluate(adjustedStimuli[i]) * ux) / uy),
      0,
      1e-5,
    );
    for (const k of [0, 1, 2, 3])
      expectClose(
        pulls.reduce((sum, pull, i) => sum + pull * (adjustedStimuli[i] / 10) ** k, 0),
        0,
        0,
        1e-6,
      );
  }
  expect(converged).toBeGreaterThanOrEqual(198);
});

test('data with no best line do not converge', () => {
  // The best line through these is vertical.
  const inputs = { x: [0, 1, 1, 0], y: [0, 1, 2, 3], ux: [1, 1, 1, 1] };
  expect(codeOf(() => problemOf(inputs).solveDegree(1))).toBe('NO_CONVERGENCE');
});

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

describe('diagnostics', () => {
  test('a studentised residual is what the fit without the point says of it', () => {
    const inputs = structures.unknown.draw(levels, seededRandom(4));
    inputs.y[3] += 0.5;
    const fit = problemOf(inputs).solveDegree(2);
    const without = problemOf({ x: inputs.x.toSpliced(3, 1), y: inputs.y.toSpliced(3, 1) }).solveDegree(2);
    const miss = new AbsUncertainty(inputs.y[3], without.scale).sub(
      without.response(new AbsUncertainty(4, 0)),
    );
    expectClose(fit.diagnostics().studentisedResiduals[3], miss.value / miss.uncertainty, 1e-10);
    expect([fit.diagnostics().suspects, fit.dof]).toEqual([[3], 6]);
    expect(fit.warnings.map(({ code }) => code)).toContain('SUSPECT_STANDARD');
  });

  test('under correlation, its square is what χ² loses with the point', () => {
    const { x, y, covY } = structures['y-covariance'].draw(levels, seededRandom(4));
    const fit = problemOf({ x, y, covY }).solveDegree(2);
    const without = problemOf({
      x: x.toSpliced(5, 1),
      y: y.toSpliced(5, 1),
      covY: covY.toSpliced(5, 1).map((row) => row.toSpliced(5, 1)),
    }).solveDegree(2);
    expectClose(fit.diagnostics().studentisedResiduals[5] ** 2, fit.chiSquare - without.chiSquare, 1e-9);
  });

  test('lack of fit compares the level means with the replicates', () => {
    // Means 0, 2, 2 miss their line by −1/3, 2/3, −1/3; each replicate is 0.01 from its mean.
    const fit = problemOf({ x: [0, 1, 2, 0, 1, 2], y: [0.01, 2.01, 2.01, -0.01, 1.99, 1.99] }).solveDegree(1);
    expect(fit.diagnostics().lackOfFit).toMatchObject({
      numeratorDof: 1,
      denominatorDof: 3,
      f: expect.closeTo(4 / 3 / 2e-4, 6),
    });
    expectClose(fit.diagnostics().leverage.slice(0, 3), [5 / 12, 1 / 6, 5 / 12], 1e-14);
    expect(fit.warnings.map(({ code }) => code)).toContain('LACK_OF_FIT');
  });
});
