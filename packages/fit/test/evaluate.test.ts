import { coverageFactor } from '@polycal/uncertainty';
import { expect, test, vi } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import {
  AbsUncertainty,
  budget,
  covariance,
  detectionLimits,
  ProblemBuilder,
  seededRandom,
} from '../src/index.ts';

// The residuals are orthogonal to a line, so the fit is y = 10x, with s² = 0.1/3, x̄ = 3 and Sxx = 10.
const x = [1, 2, 3, 4, 5];
const y = [9.9, 20.2, 30, 39.8, 50.1];
const s = Math.sqrt(0.1 / 3);
const builder = new ProblemBuilder(x, y);
const line = builder.build().solveDegree(1);
const reading = (value, u = 0.1) => new AbsUncertainty(value, u);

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

test('end standards read back; beyond them the error carries the estimate', () => {
  expect(line.responseRange).toEqual([9.9, 50.1]);
  expect(line.stimulus(reading(50.1))).toMatchObject({ value: expect.closeTo(5.01, 12), extrapolated: true });
  expect(line.tryStimulus(reading(5000)).error).toMatchObject({
    code: 'OUT_OF_RANGE',
    estimate: { value: expect.closeTo(500, 9) },
  });
  expect(line.tryResponse(reading(0)).error).toMatchObject({
    code: 'OUT_OF_RANGE',
    estimate: { extrapolated: true },
  });
  expectClose(line.certainStimulus(-30, { extrapolate: true, guess: 1e9 }), -3, 1e-13);
});

test('extrapolation stops where the curve turns', () => {
  const fit = new ProblemBuilder(
    x,
    x.map((at) => 36 - (at - 6) ** 2),
  )
    .build()
    .solve();
  expectClose(fit.certainStimulus(35.99, { extrapolate: true }), 5.9, 1e-11);
  const { error } = fit.tryStimulus(reading(37), { extrapolate: true });
  expect([error.code, error.estimate]).toEqual(['OUT_OF_RANGE', undefined]);
});

test('a curve that turns over inverts only where there is one solution', () => {
  const fit = new ProblemBuilder(
    x,
    x.map((at) => (at - 2) ** 2),
  )
    .build()
    .solveDegree(2);
  expectClose(fit.certainStimulus(4), 4, 1e-14);
  expectClose(fit.tryStimulus(reading(0.25)).error.solutions, [1.5, 2.5], 1e-13);
  expect([...fit.stimulusBatch([4, 0.25], 0.1).status]).toEqual([0, 2]);
});

test.each([1, 100])('a batch marks bad rows and converts the rest (%i times over)', (times) => {
  const repeat = (values) => Array.from({ length: times }, () => values).flat();
  const batch = line.stimulusBatch(
    repeat([25, 50.05, 60, Number.NaN, null, 25]),
    repeat([0.1, 0.1, 0.1, 0.1, 0.1, -1]),
  );
  expect([...batch.status]).toEqual(repeat([0, 1, 2, 3, 3, 3]));
  expect([batch.values[2], batch.uncertainties[3], batch.dof[4], batch.intervals().low[5]]).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
  expect([...line.responseBatch(repeat([1, 9]), 0, { extrapolate: true }).status]).toEqual(repeat([0, 1]));
});

test.each([3, 5])(
  'batch intervals equal single ones at every mix of degrees of freedom, from %i points',
  (m) => {
    const fit = new ProblemBuilder(x.slice(0, m), y.slice(0, m)).build().solveDegree(1);
    const us = Array.from({ length: 400 }, (_, i) => 1e-4 * 1.04 ** i);
    for (const p of [0.68, 0.95, 0.999]) {
      const { high } = fit
        .stimulusBatch(
          us.map(() => 25),
          us,
        )
        .intervals(p);
      expectClose(
        high,
        us.map((u) => fit.stimulus(reading(25, u)).interval(p).high),
        1e-11,
      );
    }
  },
);

test('results of one calibration are correlated across copies of the package', async () => {
  vi.resetModules();
  const other = (await import('../src/index.ts')).Fit.fromJSON(JSON.stringify(line));
  expectClose(
    covariance(line.stimulus(reading(20)), other.stimulus(reading(50))),
    (s / 10) ** 2 * (1 / 5 - 2 / 10),
    0,
    1e-18,
  );
  expect(detectionLimits(other)).toEqual(detectionLimits(line));
  expect(line.response(reading(2, 0)).sub(other.response(reading(2, 0))).uncertainty).toBe(0);
  expect(covariance(line.response(reading(2)), builder.build().solveDegree(2).response(reading(2)))).toBe(0);
});

test('a poorly known slope is warned of, and its inverted band is open', () => {
  const fit = new ProblemBuilder(x, [1, 3, 1.5, 2, 3.5]).build().solveDegree(1);
  const estimate = fit.stimulusFromReadings([2.2], { interval: 'inversion' });
  expect([fit.warnings[0].code, estimate.warnings[0].code]).toEqual(['SLOPE_UNCERTAIN', 'SLOPE_UNCERTAIN']);
  expect(estimate.interval()).toMatchObject({ low: -Infinity, high: Infinity });
  expect(line.stimulus(reading(25)).warnings).toEqual([]);
});

test.each([
  [1, 1],
  [1e-9, -1e12],
])('limits follow DIN 32645 with x in units of %d and y of %d', (p, q) => {
  const fit = new ProblemBuilder(
    x.map((v) => v * p),
    y.map((v) => v * q),
  )
    .build()
    .solveDegree(1);
  const { decision, detection, quantification } = detectionLimits(fit, { replicates: 2 });
  const spread = (at) => (s / 10) * Math.sqrt(1 / 2 + 1 / 5 + (at - 3) ** 2 / 10);
  expectClose(
    [decision / p, detection / p],
    [1, 2].map((n) => n * coverageFactor(0.9, 3) * spread(0)),
    1e-11,
  );
  expectClose(quantification / p, 3 * coverageFactor(0.95, 3) * spread(quantification / p), 1e-11);
});

test('drawn curves have the covariance of the coefficients', () => {
  const fit = builder.withWeights('1/x^2').build().solveDegree(1);
  const random = seededRandom(3);
  const errors = Array.from({ length: 20_000 }, () =>
    fit.draw(random).coefficients.map((c, k) => c - fit.coefficients[k]),
  );
  expectClose(
    [0, 1].map((i) => [0, 1].map((j) => errors.reduce((sum, e) => sum + e[i] * e[j], 0) / errors.length)),
    fit.covariance,
    0.04,
  );
});
