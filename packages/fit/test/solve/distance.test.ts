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
