// The build of `fit` shortens internal names. This shows that it agrees with the source to the last bit.
import * as source from '@polycal/fit';
import { expect, test } from 'vitest';
import * as built from '../../packages/fit/dist/index.js';

const x = [1, 1, 2, 2, 3, 3, 5, 5, 8, 8, 12, 12];
const y = x.map((at, i) => 2 + 3 * at - 0.05 * at * at + 0.02 * at * Math.sin(5 * i));
const covariance = x.map((a, i) => x.map((b, j) => 1e-5 * (a * b + 50 * Number(i === j))));

const STATEMENTS = {
  'nothing stated': (builder) => builder,
  'a weight rule and a point': (builder) => builder.withWeights('1/y^2').withConstraint({ point: [0, 2] }),
  'uncertain stimuli': (builder) => builder.withIndependentUncertainty(0.01).withDependentUncertainty(0.1),
  covariances: (builder) => builder.withIndependentCovariance(covariance).withDependentCovariance(covariance),
  'a cautious fit': (builder) => builder.cautious().withIndependentSharedError(0.01),
  'a cautious percentage': (builder) => builder.withDependentRelativeUncertainty(0.001).cautious(),
  transforms: (builder) =>
    builder.withIndependentTransform('ln').withDependentTransform('sqrt').withPowers([0, 1, 3]),
};

function allThatShows(
  { ProblemBuilder, Fit, convertReading, convertReadings, checkByMonteCarlo, detectionLimits },
  state,
) {
  const made = state(new ProblemBuilder(x, y)).build().solve();
  const fit = Fit.fromJSON(JSON.stringify(made));
  const { row, estimate } = convertReading(fit, 'stimulus', [15, 19], { interval: 'inversion' });
  const readings = Array.from({ length: 300 }, (_, i) => i / 8);
  return JSON.stringify([
    made,
    [
      fit.power(),
      fit.diagnostics(),
      fit.assumptions,
      fit.standards,
      fit.caution,
      fit.transforms,
      fit.responseRange,
    ],
    [row, estimate.warnings, estimate.modelUncertainty, fit.tryResponse({ value: 99, uncertainty: 0 })],
    convertReadings(fit, 'stimulus', readings, undefined),
    convertReadings(fit, 'response', readings, undefined),
    checkByMonteCarlo(fit, estimate, { trials: 100, seed: 1 }),
    detectionLimits(fit, { uncertainty: 0.02, blank: 1 }),
  ]);
}

test.each(Object.entries(STATEMENTS))('the built package is its source, with %s', (_, state) => {
  expect(allThatShows(built, state)).toBe(allThatShows(source, state));
});
