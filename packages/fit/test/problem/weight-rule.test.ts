import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { ProblemBuilder } from '../../src/index.ts';

// The large intercept keeps weights in x and in y far apart.
const x = [1, 2, 4, 8];
const y = [12, 15, 17, 27];

test.each([
  ['1/x', (at) => 1 / at],
  ['1/x^2', (at) => 1 / at ** 2],
  ['1/y', (_, reading) => 1 / reading],
  ['1/y^2', (_, reading) => 1 / reading ** 2],
])('the rule %s gives the weighted line of the textbook, and weighs a new reading', (rule, weightOf) => {
  const sum = (term) => x.reduce((total, at, i) => total + weightOf(at, y[i]) * term(at, y[i]), 0);
  const meanX = sum((at) => at) / sum(() => 1);
  const meanY = sum((_, reading) => reading) / sum(() => 1);
  const slope = sum((at, reading) => (at - meanX) * (reading - meanY)) / sum((at) => (at - meanX) ** 2);
  const s = Math.sqrt(sum((at, reading) => (reading - meanY - slope * (at - meanX)) ** 2) / 2);

  const fit = new ProblemBuilder(x, y).withWeights(rule).build().solveDegree(1);
  expectClose([...fit.power().coefficients, fit.scale], [meanY - slope * meanX, slope, s], 1e-13);
  const estimate = fit.stimulusFromReadings([20]);
  expectClose(estimate.reading.uncertainty, s / Math.sqrt(weightOf(estimate.value, 20)), 1e-13);
});

test('a reading whose weight would be negative is refused', () => {
  const fit = new ProblemBuilder(x, y).withWeights('1/x').build().solveDegree(1);
  expect(codeOf(() => fit.stimulusFromReadings([5], { extrapolate: true }))).toBe('INVALID_UNCERTAINTY');
});
