import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { budget, ProblemBuilder } from '../../src/index.ts';
import { builder, line, reading, s, x } from '../line.ts';

test('replicate readings follow the textbook formula, as one component', () => {
  const estimate = line.stimulusFromReadings([39, 41]);
  expectClose(
    [estimate.value, estimate.uncertainty],
    [4, (s / 10) * Math.sqrt(1 / 2 + 1 / 5 + 1 / 10)],
    1e-13,
  );
  expectClose(
    Math.hypot(estimate.modelUncertainty, estimate.measurementUncertainty),
    estimate.uncertainty,
    1e-15,
  );
  expect([estimate.dof, estimate.sub(line.stimulusFromReadings([20])).dof]).toEqual([3, 3]);
  expect(
    budget(estimate.sub(line.stimulus(reading(20)))).filter(({ label }) => label === 'calibration'),
  ).toHaveLength(1);
});

test('a reading is weighted by the rule, or by its caller, and never by a guess', () => {
  const byRule = builder.withWeights('1/x^2').build().solveDegree(1);
  const byVector = builder
    .withWeights(x.map((at) => at ** -2))
    .build()
    .solveDegree(1);
  const estimate = byRule.stimulusFromReadings([25]);
  expectClose(estimate.reading.uncertainty, byRule.scale * estimate.value, 1e-14);
  expectClose(
    byVector.stimulusFromReadings([25], { weight: estimate.value ** -2 }).uncertainty,
    estimate.uncertainty,
    1e-13,
  );
  expectClose(
    byRule.stimulusBatch(new Array(300).fill(25), 'calibration').uncertainties[299],
    estimate.uncertainty,
    1e-13,
  );
  const withStated = builder.withDependentUncertainty(0.2).build().solve();
  for (const action of [
    () => byVector.stimulusFromReadings([25]),
    () => withStated.stimulusFromReadings([25]),
    () => withStated.stimulusBatch([25], 'calibration'),
    () => line.stimulus(25),
  ]) {
    expect(codeOf(action)).toBe('INVALID_UNCERTAINTY');
  }
  expectClose(
    withStated.stimulusFromReadings([24, 25, 25, 26], { uncertainty: 0.4 }).reading.uncertainty,
    0.2,
    1e-15,
  );
});

test('a poorly known slope is warned of, and its inverted band is open', () => {
  const fit = new ProblemBuilder(x, [1, 3, 1.5, 2, 3.5]).build().solveDegree(1);
  const estimate = fit.stimulusFromReadings([2.2], { interval: 'inversion' });
  expect([fit.warnings[0].code, estimate.warnings[0].code]).toEqual(['SLOPE_UNCERTAIN', 'SLOPE_UNCERTAIN']);
  expect(estimate.interval()).toMatchObject({ low: -Infinity, high: Infinity });
  expect(line.stimulus(reading(25)).warnings).toEqual([]);
});
