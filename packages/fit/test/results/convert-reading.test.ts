import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { convertReading, convertReadings, convertSample, Replicates } from '../../src/index.ts';
import { builder, line, reading, s } from '../line.ts';

/** Student's t for 95 % at 3 degrees of freedom. */
const T3 = 3.182446305284;
const numbersOf = ({ value, uncertainty, dof, low, high }) => [value, uncertainty, dof, low, high];
const stated = builder.withDependentUncertainty(0.1);

test('a bare reading at the centre gets the scatter of one point and of five, alone or in a batch', () => {
  const u = (s / 10) * Math.sqrt(1 + 1 / 5);
  const expected = [3, u, 3, 3 - T3 * u, 3 + T3 * u];
  expectClose(numbersOf(convertReading(line, 'stimulus', '30').row), expected, 1e-11);
  const { values, uncertainties, dof, low, high } = convertReadings(line, 'stimulus', [30], undefined);
  expectClose([values[0], uncertainties[0], dof[0], low[0], high[0]], expected, 1e-11);
});

test.each([3, 300])(
  '%d readings with stated uncertainties have the intervals that each has alone',
  (count) => {
    const [ys, us] = [(i) => 11 + (i % 37), (i) => 0.01 * (1 + (i % 50))].map((entry) =>
      Array.from({ length: count }, (_, i) => entry(i)),
    );
    const { values, uncertainties, dof, low, high } = convertReadings(line, 'stimulus', ys, us);
    for (const i of [0, 2, count - 1]) {
      const alone = convertReading(line, 'stimulus', reading(ys[i], us[i])).row;
      expectClose([values[i], uncertainties[i], dof[i], low[i], high[i]], numbersOf(alone), 1e-10);
    }
  },
);

test.each([
  ['ok', line, '30', {}],
  ['ok', stated.build().solveDegree(1), '30+-0.1', {}],
  ['model-only', stated.build().solveDegree(1), '30', {}],
  ['extrapolated', line, '60', { extrapolate: true }],
  ['out-of-range', line, '60', {}],
  ['not-a-number', line, '3O', {}],
])('the status %s', (status, fit, text, options) => {
  expect(convertReading(fit, 'stimulus', text, options).row.status).toBe(status);
});

test("under an estimated scale, a sample's uncertainty is scaled unless it is said not to be", () => {
  const fit = stated.withEstimatedScale().build().solveDegree(1);
  const ofReading = (more) =>
    convertSample(fit, { label: '', readings: [29.9, 30.1], ...more }).estimate.reading.uncertainty;
  expectClose(
    [ofReading({ uncertainty: 0.2 }), ofReading({ unscaledUncertainty: 0.2 })],
    [(2 * s) / Math.SQRT2, 0.2 / Math.SQRT2],
    1e-12,
  );
});

test('replicate stimuli average down', () => {
  const { estimate } = convertReading(line, 'response', new Replicates().add(2, 0.3).add(2.2, 0.4));
  expectClose([estimate.value, estimate.measurementUncertainty], [21, 10 * 0.25], 1e-12);
});
