import { test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { checkByMonteCarlo } from '../../src/index.ts';
import { builder, reading, x } from '../line.ts';

const matrix = (own, common) => x.map((_, i) => x.map((_, j) => common + (i === j ? own : 0)));

// At the centre of a line of slope 10, f has the variance of the mean of y − 10x. Here u(x) is 0.02 and u(y) is 0.3.
test.each([
  ['each point', matrix(0.0048, 0), (0.09 + 0.04 - 20 * 0.0048) / 5],
  ['all points', matrix(0.002, 0.0006), (0.09 + 0.04 - 20 * 0.002) / 5 - 20 * 0.0006],
])('Monte Carlo draws a covariance of x and y within %s', (_, cross, variance) => {
  const uncertain = builder.withIndependentUncertainty(0.02).withDependentUncertainty(0.3);
  const fit = uncertain.withCrossCovariance(cross).build().solveDegree(1);
  const { uncertainty } = checkByMonteCarlo(fit, fit.response(reading(3, 0)), { trials: 500, seed: 1 });
  // Three standard errors of a standard deviation from 500 trials.
  expectClose(uncertainty, Math.sqrt(variance), 0.095);
});
