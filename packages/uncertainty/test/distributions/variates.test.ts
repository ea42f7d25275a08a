import { seededRandom } from '@polycal/linalg/low-level';
import { test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { gammaVariate, unitVariate } from '../../src/distributions/variates.ts';

const DRAWS = 20_000;

/** Checks the share of draws below each point against its probability, to four standard errors. */
function expectDistribution(draw, points) {
  const random = seededRandom(7);
  const draws = Float64Array.from({ length: DRAWS }, () => draw(random));
  for (const [x, p] of points)
    expectClose(
      draws.filter((value) => value < x).length / DRAWS,
      p,
      0,
      4 * Math.sqrt((p * (1 - p)) / DRAWS),
    );
}

test.each([
  ['rectangular', Math.sqrt(3), (t) => (1 + t) / 2],
  ['triangular', Math.sqrt(6), (t) => (t < 0 ? (1 + t) ** 2 / 2 : 1 - (1 - t) ** 2 / 2)],
  ['arcsine', Math.SQRT2, (t) => 0.5 + Math.asin(t) / Math.PI],
])('a %s variate follows its distribution', (shape, halfWidth, below) => {
  expectDistribution(
    (random) => unitVariate(shape, random) / halfWidth,
    [-1, -0.9, -0.4, 0.2, 0.7].map((t) => [t, below(t)]),
  );
});

// Twice a gamma variate is χ² with twice its shape. These are its 5, 50 and 95 % points.
test.each([
  [0.5, [0.003932, 0.4549, 3.841]],
  [1, [0.1026, 1.386, 5.991]],
  [2.5, [1.145, 4.351, 11.07]],
])('a gamma variate of shape %d follows the table of χ²', (shape, points) => {
  expectDistribution(
    (random) => 2 * gammaVariate(shape, random),
    points.map((x, k) => [x, [0.05, 0.5, 0.95][k]]),
  );
});
