import { budget, tQuantile } from '@polycal/uncertainty';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { checkByMonteCarlo, ProblemBuilder, predictReading } from '../../src/index.ts';
import { builder, line, reading, s, x, y } from '../line.ts';

const textbook = (at, count = 1) => s * Math.sqrt(1 / count + 1 / 5 + (at - 3) ** 2 / 10);

test.each([1, 4])('the mean of %d future readings has the textbook prediction interval', (count) => {
  const predicted = predictReading(line, 4.5, { count });
  const half = tQuantile(0.975, 3) * textbook(4.5, count);
  expectClose([predicted.value, predicted.uncertainty, predicted.dof], [45, textbook(4.5, count), 3], 1e-12);
  const { low, high } = predicted.interval();
  expectClose([low, high], [45 - half, 45 + half], 1e-12);
});

test('two predictions share the curve, but not their scatter', () => {
  const difference = predictReading(line, 2).sub(predictReading(line, 2));
  expectClose([difference.uncertainty, difference.dof], [s * Math.SQRT2, 3], 1e-12);
});

test('an uncertain stimulus adds through the slope', () => {
  expectClose(predictReading(line, reading(2, 0.05)).uncertainty, Math.hypot(textbook(2), 0.5), 1e-12);
});

test('the scatter follows a weight rule', () => {
  const fit = builder.withWeights('1/x^2').build().solveDegree(1);
  const curve = fit.response(reading(4, 0)).uncertainty;
  expectClose(predictReading(fit, 4).uncertainty, Math.hypot(curve, 4 * fit.scale), 1e-12);
});

test('a transformed response is predicted as its logarithm is, and brought back', () => {
  const byHand = predictReading(new ProblemBuilder(x, y.map(Math.log)).build().solveDegree(2), 2.5);
  const predicted = predictReading(builder.withDependentTransform('ln').build().solveDegree(2), 2.5);
  const [found, logs] = [predicted.interval(), byHand.interval()];
  expectClose([found.low, found.high], [Math.exp(logs.low), Math.exp(logs.high)], 1e-10);
});

test('stated uncertainties do not tell the scatter of a new reading, which must then be given', () => {
  const fit = builder
    .withDependentVariance(y.map(() => 0.04))
    .build()
    .solveDegree(1);
  expect(codeOf(() => predictReading(fit, 3))).toBe('INVALID_UNCERTAINTY');
  const predicted = predictReading(fit, 3, { uncertainty: 0.2 });
  expectClose([predicted.uncertainty, predicted.dof], [0.2 * Math.sqrt(1.2), Infinity], 1e-12);
});

test('Monte Carlo draws the future reading too', () => {
  expect(checkByMonteCarlo(line, predictReading(line, 3), { trials: 20_000, seed: 1 }).confirmed).toBe(true);
});

test('bad input is refused', () => {
  expect(codeOf(() => predictReading(line, 9))).toBe('OUT_OF_RANGE');
  expect(codeOf(() => predictReading(line, 3, { count: 1.5 }))).toBe('INVALID_OPTION');
});

test('a budget tells two calibrations apart, by id or by name', () => {
  const other = new ProblemBuilder(y, x).build().solveDegree(1);
  const chained = other.response(line.response(reading(2, 0)));
  const labels = (options?) => budget(chained, options).map(({ label }) => label);
  expect(labels()).toEqual(
    expect.arrayContaining([line, other].map(({ id }) => `calibration (${id.slice(0, 8)})`)),
  );
  expect(labels({ names: { [line.id]: 'balance', [other.id]: 'pipette' } })).toEqual(
    expect.arrayContaining(['calibration (balance)', 'calibration (pipette)']),
  );
  expect(budget(line.response(reading(2, 0)))[0].label).toBe('calibration');
});
