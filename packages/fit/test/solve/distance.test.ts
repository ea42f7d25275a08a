import { normalVariate } from '@polycal/uncertainty/low-level';
import { expect, test } from 'vitest';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { seededRandom } from '../../src/index.ts';

const levels = [1, 2, 3, 4, 5.5, 7, 8, 9, 10];

test('distance regression ends at a stationary point or says that it did not, however poor the data', () => {
  const random = seededRandom(9);
  let converged = 0;
  for (let trial = 0; trial < 200; trial++) {
    const [ux, uy] = [0.6, 0.02];
    const x = levels.map((at) => at + ux * normalVariate(random));
    const y = levels.map((at) => Math.exp(at / 4) + uy * normalVariate(random));
    const problem = problemOf({ x, y, ux: x.map(() => ux), uy: x.map(() => uy) });
    if (codeOf(() => problem.solveDegree(3)) === 'NO_CONVERGENCE') continue;
    converged++;
    const { series, adjustedStimuli, chiSquare } = problem.solveDegree(3);
    const pulls = adjustedStimuli.map((at, i) => (y[i] - series.evaluate(at)) / uy);
    const moves = adjustedStimuli.map((at, i) => (x[i] - at) / ux);
    expectClose(Math.hypot(...pulls, ...moves) ** 2, chiSquare, 1e-7);
    expectClose(
      moves,
      pulls.map((pull, i) => (-pull * series.derivative().evaluate(adjustedStimuli[i]) * ux) / uy),
      0,
      1e-5,
    );
    for (const k of [0, 1, 2, 3])
      expectClose(
        pulls.reduce((sum, pull, i) => sum + pull * (adjustedStimuli[i] / 10) ** k, 0),
        0,
        0,
        1e-6,
      );
  }
  expect(converged).toBeGreaterThanOrEqual(198);
});

test('data with no best line do not converge', () => {
  // The best line through these is vertical.
  const inputs = { x: [0, 1, 1, 0], y: [0, 1, 2, 3], ux: [1, 1, 1, 1] };
  expect(codeOf(() => problemOf(inputs).solveDegree(1))).toBe('NO_CONVERGENCE');
});

test('at degree 5 the adjusted stimuli are the feet of the weighted normals', () => {
  const x = Array.from({ length: 12 }, (_, i) => 1 + i / 4);
  const y = x.map((at, i) => at + 0.02 * at ** 5 + 0.02 * Math.sin(5 * i));
  const covX = x.map((_, i) => x.map((_, j) => (i === j ? 1e-4 : i + j === 1 ? 1e-30 : 0)));
  // The tiny covariance sends the second through the steps for correlated points.
  for (const errors of [{ ux: x.map(() => 0.01) }, { covX }]) {
    const fit = problemOf({ x, y, uy: x.map(() => 0.02), ...errors }).solveDegree(5);
    const slope = fit.series.derivative();
    const pulls = fit.adjustedStimuli.map(
      (at, i) => (x[i] - at) / 1e-4 + (slope.evaluate(at) * (y[i] - fit.series.evaluate(at))) / 4e-4,
    );
    expectClose(
      pulls,
      x.map(() => 0),
      0,
      1e-4,
    );
  }
});
