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
