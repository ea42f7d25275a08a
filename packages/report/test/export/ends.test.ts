import { ProblemBuilder } from '@polycal/fit';
import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { exportCode } from '../../src/index.ts';

const stimulusBy = (fit) =>
  new Function(`${exportCode(fit, 'js').replaceAll('export ', '')}\nreturn stimulus;`)();

test('a curve that goes flat at the zero of its reciprocal is exported', () => {
  const fit = new ProblemBuilder([1, 2, 4, 8, 16], [1.08, 1.97, 4.09, 8, 16.06])
    .withIndependentTransform('reciprocal')
    .withPowers([0, 2])
    .build()
    .solve();
  expectClose(stimulusBy(fit)(fit.certainResponse(3)), 3, 1e-12);
});

test('a curve that passes the zero of a reciprocal response is exported as far as it converts', () => {
  const fit = new ProblemBuilder([1, 2, 4, 8, 16], [1, 2, 4, 8, 16])
    .withDependentTransform('reciprocal')
    .build()
    .solveDegree(1);
  expect(fit.series.evaluate(16)).toBeLessThan(0);
  expectClose(stimulusBy(fit)(50), fit.certainStimulus(50), 1e-12);
});
