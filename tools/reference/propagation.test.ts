import * as u from '@polycal/uncertainty';
import { describe, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { outsideCases } from './cases.ts';
import { halfUnit } from './published.ts';

const cases = outsideCases('propagation');
const named = (prefix) => cases.find((c) => c.name.startsWith(prefix));
const shapes = { rectangular: u.rectangular, arcsine: u.arcsine };
const inputOf = (i) =>
  i.halfWidth
    ? shapes[i.distribution](i.value, i.halfWidth, { dof: i.dof })
    : new u.AbsUncertainty(i.value, i.u, { dof: i.dof });
const ends = ({ low, high }) => [low, high];
const printed = (found, figures) => {
  for (const [k, figure] of figures.entries()) expectClose(found[k], figure, 0, halfUnit(figure));
};

describe.skipIf(cases.length === 0)('published propagation', () => {
  test('GUM H.1, the end gauge', () => {
    const { inputs, published } = named('gum-h1');
    const [ls, d0, d1, d2, alphaS, dAlpha, thetaBar, delta, dTheta] = inputs.map(inputOf);
    const length = u
      .sum([ls, d0, d1, d2])
      .sub(ls.mul(dAlpha.mul(thetaBar.add(delta)).add(alphaS.mul(dTheta))));
    // The GUM truncates the degrees of freedom, and multiplies rounded figures.
    const k = u.coverageFactor(0.99, Math.floor(length.dof));
    printed(
      [length.value, length.uncertainty, Math.floor(10 * length.dof) / 10, k],
      [published.value, published.u, published.effectiveDof, published.k99],
    );
    printed([k * Math.round(length.uncertainty), length.dof], [published.U99, 16.752]);
  });

  test('GUM H.2, resistance and reactance', () => {
    const { observations, published } = named('gum-h2');
    const inputs = u.fromJointObservations([observations.V, observations.I, observations.phi]);
    const z = inputs[0].div(inputs[1]);
    const results = [z.mul(u.cos(inputs[2])), z.mul(u.sin(inputs[2])), z];
    const pairs = ([a, b, c]) => [u.correlation(a, b), u.correlation(a, c), u.correlation(b, c)];
    printed(
      inputs.map((x) => x.value),
      published.inputMeans,
    );
    printed(
      inputs.map((x) => x.uncertainty),
      published.inputU,
    );
    printed(pairs(inputs), published.inputCorrelations);
    printed(
      results.map((x) => x.value),
      published.values,
    );
    // The GUM prints u(X) = 0.29558 as 0.295.
    printed(
      results.map((x) => x.uncertainty),
      published.u.with(1, 0.29558),
    );
    printed(pairs(results), published.correlations);
    expectClose(
      results.map((x) => x.dof),
      [4, 4, 4],
      0,
    );
  });

  test('JCGM 101 9.3, mass', () => {
    const { inputs, published } = named('jcgm101-9.3');
    const model = (mR, dmR, rhoA, rhoW, rhoR) =>
      (mR + dmR) * (1 + (rhoA - 1.2) * (1 / rhoW - 1 / rhoR)) - 100000;
    const linear = u.propagate(model, inputs.map(inputOf));
    const { firstOrder, monteCarlo } = published;
    printed(
      [linear.value, linear.uncertainty, ...ends(linear.interval())],
      [firstOrder.value, firstOrder.u, ...firstOrder.interval95],
    );
    const simulated = u.monteCarlo(model, inputs.map(inputOf), { trials: 1e6 });
    // Three standard errors of a standard deviation from 10⁶ draws, and of the published ends.
    expectClose(simulated.uncertainty, monteCarlo.u, 0.0021, halfUnit(monteCarlo.u));
    expectClose(ends(simulated.shortestInterval()), monteCarlo.shortest95, 0, 0.003);
    expectClose(Number(simulated.confirms(linear)), 0, 0);
  });

  test.each(named('jcgm101-9.4')?.published.cases ?? [])(
    'JCGM 101 9.4, comparison loss at $x1 with correlation $correlation',
    (c) => {
      const inputs = u.correlated(
        [c.x1, 0],
        [
          [1, c.correlation],
          [c.correlation, 1],
        ].map((row) => row.map((r) => r * 0.005 ** 2)),
      );
      const model = (a, b) => 1e6 * (a * a + b * b);
      const linear = u.propagate(model, inputs);
      if (c.firstOrder?.interval95) printed(ends(linear.interval()), c.firstOrder.interval95);
      if (c.firstOrder?.u === 0) expectClose(linear.uncertainty, 0, 0);
      const simulated = u.monteCarlo(model, inputs, { trials: 1e6 });
      expectClose(simulated.uncertainty, c.secondOrderOrExact.u, 0.005, 0.5);
      if (c.secondOrderOrExact.value)
        expectClose(simulated.value, c.secondOrderOrExact.value, 0, 0.5 + 0.003 * simulated.uncertainty);
      if (c.monteCarlo)
        expectClose(ends(simulated.shortestInterval()), c.monteCarlo.shortest95, 0, c.x1 === 0 ? 1 : 15);
    },
  );
});
