import { AbsUncertainty, covariance, Fit } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { checkInvariants } from '../testing/invariants.ts';
import { outsideCases, problemOf, simulatedCases } from './cases.ts';

const ROUNDING = 8 * Number.EPSILON;

describe.each([...outsideCases('published'), ...simulatedCases()].filter((c) => c.expected))('$name', (c) => {
  const { expected } = c;
  const size = Math.max(...c.y.map(Math.abs));
  // Exact data: χ², and every uncertainty that is scaled by it, is rounding noise.
  const exact = expected.chiSquare < 1e-20;

  test.each(['fitted', 'reopened'])('%s, it matches the 120-digit solution', (state) => {
    const fitted = problemOf(c).solveDegree(expected.degree);
    const fit = state === 'fitted' ? fitted : Fit.fromJSON(JSON.stringify(fitted));
    expect([fit.dof, fit.monotonic, fit.scale === null]).toEqual([
      expected.dof,
      expected.monotonic,
      expected.scale === null,
    ]);
    const power = fit.power();
    for (const [k, value] of expected.power.entries())
      expectClose(power.coefficients[k], value, ROUNDING, 1e-6 * expected.powerUncertainty[k]);
    if (exact) expect(fit.scale).toBeLessThan(ROUNDING * size);
    else {
      expectClose(fit.chiSquare, expected.chiSquare, 1e-7);
      expectClose(power.uncertainties, expected.powerUncertainty, 1e-6);
    }
    const estimates = {};
    for (const quantity of ['response', 'stimulus']) {
      estimates[quantity] = expected[quantity].map(({ input, value, uncertainty }) => {
        const estimate = fit[quantity](new AbsUncertainty(...input));
        expectClose(estimate.value, value, ROUNDING, 1e-6 * uncertainty);
        expectClose(estimate.uncertainty, uncertainty, 1e-6);
        return estimate;
      });
    }
    if (expected.stimulusCovariance01)
      expectClose(
        covariance(estimates.stimulus[0], estimates.stimulus[1]),
        expected.stimulusCovariance01,
        1e-6,
      );
    checkInvariants(fit);
  });

  test('every degree that the search tries converges', () => {
    const fit = problemOf(c).solve();
    expect(fit.candidates.filter(({ chiSquare }) => chiSquare === null)).toEqual([]);
    checkInvariants(fit);
  });
});
