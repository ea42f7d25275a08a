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
      const errors = y.map((reading, i) => Math.abs(fit.certainStimulus(reading) / x[i] - 1));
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

  test.each(['linear', 'saturation', 'noise'])(
    "the candidates give Mandel's F for lancer's %s curve",
    (curve) => {
      const { x, y, published } = named('lancer-mandel');
      const [line, parabola] = problemOf({ x, y: y[curve] }).solve(2).candidates;
      expectPrinted((line.chiSquare / parabola.chiSquare - 1) * parabola.dof, published[curve].F);
    },
  );
});
