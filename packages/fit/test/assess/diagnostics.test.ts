import { describe, expect, test } from 'vitest';
import { structures } from '../../../../tools/coverage/structures.ts';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { AbsUncertainty, seededRandom } from '../../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];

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

test('lack of fit weighs the replicates as the fit does', () => {
  // The means 0, 2, 2 have weights 2, 8, 2 and miss their line by −2/3, 1/3, −2/3: that is 8/3 of χ².
  // The replicates add 2 × (0.1² + 4 × 0.2² + 0.3²) = 0.52.
  const inputs = { x: [0, 0, 1, 1, 2, 2], y: [0.1, -0.1, 2.2, 1.8, 2.3, 1.7], weights: [1, 1, 4, 4, 1, 1] };
  expectClose(problemOf(inputs).solveDegree(1).diagnostics().lackOfFit.f, 8 / 3 / (0.52 / 3), 1e-12);
});

test('the p-value of χ² at 2 degrees of freedom is exp(−χ²/2)', () => {
  // The residuals 1, −1, −1, 1 are orthogonal to a line.
  const fit = problemOf({ x: [0, 1, 2, 3], y: [1, 9, 19, 31], uy: [1, 1, 1, 1] }).solveDegree(1);
  expectClose([fit.chiSquare, fit.diagnostics().pValue], [4, Math.exp(-2)], 1e-12);
});

test.each([
  [3.08, []],
  [3.1, [2]],
])('of five points, one at %d standard deviations is judged at 1 %% over all five', (z, suspects) => {
  // The normal distribution has 0.2 % beyond ±3.090. The middle point has leverage 1/5.
  const y = [0, 10, 20 + z / Math.sqrt(0.8), 30, 40];
  const diagnostics = problemOf({ x: [0, 1, 2, 3, 4], y, uy: y.map(() => 1) })
    .solveDegree(1)
    .diagnostics();
  expectClose(diagnostics.studentisedResiduals[2], z, 1e-12);
  expect(diagnostics.suspects).toEqual(suspects);
});

test('under stated uncertainties that differ, leverage is that of the weighted line', () => {
  // The weights are 1, 4, 1, so x̄ = 1, Σw = 6 and Sxx = 2.
  const fit = problemOf({ x: [0, 1, 2], y: [0, 1.5, 2], uy: [1, 0.5, 1] }).solveDegree(1);
  const { leverage, studentisedResiduals } = fit.diagnostics();
  expectClose(leverage, [2 / 3, 2 / 3, 2 / 3], 1e-14);
  expectClose(
    studentisedResiduals.map((z) => z * z),
    new Array(3).fill(fit.chiSquare),
    1e-13,
  );
});

test('suspects come worst first', () => {
  const x = Array.from({ length: 30 }, (_, i) => i);
  const y = x.map((at) => 10 * at + ({ 5: 6, 15: -9, 25: 7.5 }[at] ?? 0));
  expect(
    problemOf({ x, y, uy: x.map(() => 1) })
      .solveDegree(1)
      .diagnostics().suspects,
  ).toEqual([15, 25, 5]);
});
