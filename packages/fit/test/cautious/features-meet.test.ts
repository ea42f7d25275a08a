import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { climbToEligible } from '../../src/degree/climb.ts';
import { AbsUncertainty, checkByMonteCarlo, detectionLimits, ProblemBuilder } from '../../src/index.ts';

test('a climb that ends on a curve which turns over goes on to a monotonic one', () => {
  // The terms of degrees 2 and 4 are significant, and the curves of degrees 2 and 3 turn over.
  const extraTermsPValue = (low, high) =>
    high - low === 2 && low === 2 ? 0.02 : [2, 4].some((term) => low < term && term <= high) ? 1e-4 : 0.5;
  const climbed = climbToEligible(
    () => ({ extraTermsPValue }),
    1,
    5,
    (degree) => degree !== 2 && degree !== 3,
  );
  expect(climbed).toEqual({ degree: 4, diverted: true, turning: undefined });
});

test('a standard with an exact response may not come to rest on a turning point', () => {
  const x = [1, 1, 1, 2, 4, 7, 11];
  const y = [2.1, 1.9, 2, 3.9, 7.7, 13, 19.6];
  const problem = new ProblemBuilder(x, y)
    .withIndependentUncertainty(0.02)
    .withIndependentTransform('ln')
    .withPowers([0, 2, 3])
    .build();
  expect(problem.trySolve()).toMatchObject({ ok: false, error: { code: 'NO_CONVERGENCE' } });
});

test('a shared error is carried through the weights that a cautious fit settled on', () => {
  const x = [1, 3, 10, 30, 100, 300].flatMap((level) => [level, level, level]);
  const y = x.map((at, i) => 2 * at * (1 + 0.03 * Math.sin(5 * i)));
  // No straight line takes up these effects, so the weights decide how they move it.
  const effects = x.map((at) => 0.1 * Math.sqrt(at));
  const fit = new ProblemBuilder(x, y).cautious().withDependentSharedError(effects).build().solveDegree(1);
  const ofEffects = new ProblemBuilder(x, effects)
    .withDependentUncertainty(fit.standards.uy)
    .build()
    .solveDegree(1);
  expect(fit.standards.uy.at(-1)).toBeGreaterThan(20 * fit.standards.uy[0]);
  expectClose(fit.toJSON().sharedErrors[0].curve, ofEffects.coefficients, 1e-10);
});

test('under a transform, the interval at the quantification limit is a third of its distance from the blank', () => {
  const x = [2, 3, 5, 8, 12, 20];
  const fit = new ProblemBuilder(
    x,
    x.map((at, i) => Math.log(at) + 0.02 * Math.sin(5 * i)),
  )
    .withIndependentTransform('ln')
    .build()
    .solveDegree(1);
  const { quantification } = detectionLimits(fit, { blank: 2 });
  const { low, high } = fit.stimulusFromReadings([fit.certainResponse(quantification)]).interval();
  expectClose((high - low) / 2, (quantification - 2) / 3, 1e-9);
});

test('Monte Carlo refuses the estimate of another fit', () => {
  const [one, other] = [3.1, 3.2].map((last) =>
    new ProblemBuilder([1, 2, 3], [1, 2, last]).build().solveDegree(1),
  );
  expect(() => checkByMonteCarlo(one, other.stimulusFromReadings([2]))).toThrow(/is of the calibration/);
});

test('the root of a response that is forced through zero is zero there, whichever way it rounds', () => {
  for (const last of [8.1, 8.2, 8.3, 8.4, 8.5, 8.6]) {
    const fit = new ProblemBuilder([1, 2, 3], [1.1, 3.9, last])
      .withDependentTransform('sqrt')
      .withConstraint({ point: [0, 0] })
      .build()
      .solveDegree(2);
    expect(fit.response(new AbsUncertainty(0, 0)).value).toBe(0);
  }
});

test('what could not be opened again is not saved', () => {
  const x = Array.from({ length: 240_000 }, (_, i) => i % 100);
  let builder = new ProblemBuilder(
    x,
    x.map((at, i) => at + (i % 7) / 100),
  );
  for (let k = 0; k < 100; k++) builder = builder.withDependentSharedError(1);
  expect(() => builder.build().solveDegree(1).toJSON()).toThrow(
    expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
  );
});
