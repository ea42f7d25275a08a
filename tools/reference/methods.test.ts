import { AbsUncertainty, ProblemBuilder, readBack } from '@polycal/fit';
import { describe, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { outsideCases, problemOf } from './cases.ts';

const cases = outsideCases('methods');
const named = (name) => cases.find((c) => c.name === name);

/** Within half a unit of the last digit of a figure that is kept as it was printed. */
const expectPrinted = (found, printed) =>
  expectClose(found, Number(printed), 0, 0.5 * 10 ** -(printed.split('.')[1]?.length ?? 0));

describe.skipIf(cases.length === 0)('published results of methods', () => {
  test.each(['1/x', '1/x^2', '1/y', '1/y^2'])(
    'the rule %s reads the DIN 32645 standards back as envalysis does',
    (weights) => {
      const { x, y, published } = named('envalysis-weight-choice');
      const fit = problemOf({ x, y, weights }).solveDegree(1);
      const errors = readBack(fit).standards.map(({ deviation }) => Math.abs(deviation) / 100);
      expectPrinted(
        errors.reduce((sum, error) => sum + error),
        published[weights].sumAbsRelativeError,
      );
      expectPrinted(
        1 - ((1 - fit.diagnostics().rSquared) * (x.length - 1)) / fit.dof,
        published[weights].adjustedR2,
      );
    },
  );

  test("the RSE is that of The NELAC Institute's example", () => {
    const { x, backCalculated, published } = named('tni-rse');
    // It gives no responses. These weights make the residuals orthogonal to 1 and x, so that the line is y = x.
    const residuals = backCalculated.map((y, i) => y - x[i]);
    const sumOf = (term) => [1, 2, 3].reduce((sum, i) => sum + term(i), 0);
    const [plain, moment] = [sumOf((i) => residuals[i]), sumOf((i) => residuals[i] * x[i])];
    const first = (moment - plain * x[4]) / (residuals[0] * (x[4] - x[0]));
    const last = (plain * x[0] - moment) / (residuals[4] * (x[4] - x[0]));
    const fit = new ProblemBuilder(x, backCalculated)
      .withWeights([first, 1, 1, 1, last])
      .build()
      .solveDegree(1);
    expectClose(
      readBack(fit).standards.map((row) => row.readBack),
      backCalculated,
      1e-12,
    );
    expectPrinted(readBack(fit).rse, published.rsePercent);
  });

  test("standard addition gives Harvey's result, as minus the stimulus at an exact response of zero", () => {
    const { x, y, published, computedHereNotPublished } = named('standard-addition-harvey');
    const { value, uncertainty } = problemOf({ x, y })
      .solveDegree(1)
      .stimulus(new AbsUncertainty(0, 0), { extrapolate: true });
    expectPrinted(-value, published.minusIntercept);
    expectClose(uncertainty, computedHereNotPublished.uIntercept, 1e-10);
  });

  test.each(['linear', 'saturation', 'noise'])(
    "the candidates give Mandel's F for lancer's %s curve",
    (curve) => {
      const { x, y, published } = named('lancer-mandel');
      const [line, parabola] = problemOf({ x, y: y[curve] }).solve(2).candidates;
      expectPrinted((line.chiSquare / parabola.chiSquare - 1) * parabola.dof, published[curve].F);
    },
  );
});
