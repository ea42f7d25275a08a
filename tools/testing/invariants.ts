import { deepStrictEqual, ok } from 'node:assert';
import { AbsUncertainty, Fit } from '@polycal/fit';
import { expectClose } from './expectations.ts';

/** What must hold of every fit, whatever its data. */
export function checkInvariants(fit: Fit): void {
  const [low, high] = fit.domain;
  const points = fit.standards.x.length;
  const { leverage, weightedResiduals } = fit.diagnostics();
  expectClose(
    leverage.reduce((sum, value) => sum + value),
    points - fit.dof,
    1e-6,
  );
  const { stimulus, response, crossCovariance } = fit.assumptions;
  if (stimulus !== 'correlated' && response !== 'correlated' && !crossCovariance) {
    const rounding =
      (1e-13 * Math.hypot(...fit.standards.y)) ** 2 /
      Math.min(...(fit.standards.uy ?? [1]).filter(Boolean)) ** 2;
    expectClose(
      weightedResiduals.reduce((sum, value) => sum + value * value, 0),
      fit.chiSquare,
      1e-6,
      rounding,
    );
  }
  ok(
    fit.covariance.every((row, i) => row[i] >= 0 && row.every((entry, j) => entry === fit.covariance[j][i])),
  );

  const reopened = Fit.fromJSON(JSON.stringify(fit), { bases: [fit.basis] });
  deepStrictEqual(JSON.stringify(reopened), JSON.stringify(fit));
  const xs = Array.from({ length: 251 }, (_, i) => Math.min(high, low + ((high - low) * i) / 250));
  const u = (high - low) / 1000;
  const responses = fit.responseBatch(xs, u);
  const stimuli = fit.stimulusBatch(responses.values, responses.uncertainties);
  const bare = fit.assumptions.knowsScatter ? fit.stimulusBatch(responses.values, 'calibration') : undefined;
  const yRounding = 16 * Number.EPSILON * Math.max(...fit.responseRange.map(Math.abs));
  for (let i = 0; i < xs.length; i += 25) {
    const y = fit.response(new AbsUncertainty(xs[i], u));
    deepStrictEqual(reopened.response(new AbsUncertainty(xs[i], u)).toJSON(), y.toJSON());
    expectClose(responses.values[i], y.value, 0, yRounding);
    expectClose(responses.uncertainties[i], y.uncertainty, 1e-10);
    // Past 1/ε, degrees of freedom are infinite for every purpose, and only rounding sets their digits.
    expectClose(1 / responses.dof[i], 1 / y.dof, 1e-10, Number.EPSILON);
    if (!fit.monotonic) continue;
    const x = fit.stimulus(new AbsUncertainty(responses.values[i], responses.uncertainties[i]));
    const xRounding = yRounding / Math.abs(fit.series.derivative().evaluate(xs[i]));
    expectClose([x.value, stimuli.values[i]], [xs[i], xs[i]], 4 * Number.EPSILON, xRounding);
    expectClose(stimuli.uncertainties[i], x.uncertainty, 1e-8);
    if (bare && bare.status[i] < 2) {
      const single = fit.stimulusFromReadings([responses.values[i]]);
      expectClose([bare.uncertainties[i], bare.dof[i]], [single.uncertainty, single.dof], 1e-8);
    }
    // Going there and back uses the same coefficients twice, so their errors cancel.
    expectClose(fit.stimulus(y).uncertainty, u, 1e-6);
  }
}
