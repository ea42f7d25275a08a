import { expect, test, vi } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { covariance, detectionLimits, seededRandom } from '../../src/index.ts';
import { builder, line, reading, s } from '../line.ts';

test('results of one calibration are correlated across copies of the package', async () => {
  vi.resetModules();
  const other = (await import('../../src/index.ts')).Fit.fromJSON(JSON.stringify(line));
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
