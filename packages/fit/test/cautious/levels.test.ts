import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { inflationOfLevels, scatterSize } from '../../src/cautious/components.ts';
import { vanishingPoint } from '../../src/cautious/rulers.ts';
import { Constraint, ProblemBuilder, Series } from '../../src/index.ts';
import { levelsOf } from '../../src/problem/levels.ts';

const uneven = levelsOf(Float64Array.of(1, 2, 2, 3, 3, 3));

test('a level weighs as the variance of its mean', () => {
  // The means have the variances 2 + 1/n, which is 3, 5 and 7 over n.
  expectClose(inflationOfLevels(uneven, { shared: 2, own: 1, ownDof: 3 }), [3 / 5, 1, 7 / 5], 1e-15);
});

test('the shared variance is found again under those weights', () => {
  // With each variance over its inflation, the means have the expected square (2n + 1)/((2n + 1)/5) = 5.
  const inflation = Float64Array.of(3 / 5, 1, 7 / 5);
  const size = scatterSize(
    { estimated: true },
    uneven,
    { value: 5, dof: 1 },
    { value: 1, dof: 3 },
    inflation,
  );
  expectClose([size.shared, size.own], [2, 1], 1e-14);
});

test.each([
  [[12, -1], 12],
  [[8, -1], 10],
  [[30, -1], undefined],
  [[0, 1], undefined],
])('the line %j, from 2 to 10, vanishes at %s', (powers, expected) => {
  const found = vanishingPoint(Series.fromPowers(powers, [2, 10]), { xRange: [2, 10] });
  expect(found).toEqual(expected && expect.closeTo(expected, 12));
});

const x = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5];
const y = [10.6, 10.4, 19, 19.2, 30.1, 29.9, 41.2, 41, 49.3, 49.5];

test('an error common to all the responses changes neither component of the scatter', () => {
  const cautionOf = (builder) => builder.withEstimatedScale().cautious().build().solveDegree(1).caution;
  const covariance = x.map((_, i) => x.map((_, j) => 0.3 + Number(i === j)));
  const plain = cautionOf(new ProblemBuilder(x, y).withDependentUncertainty(1));
  const correlated = cautionOf(new ProblemBuilder(x, y).withDependentCovariance(covariance));
  // Each pair differs by 0.2.
  expectClose([plain.own, correlated.own, correlated.shared], [0.02, 0.02, plain.shared], 1e-10);
});

test('a fit through a point is that of the data measured from it', () => {
  const cautious = (xs, ys, point) =>
    new ProblemBuilder(xs, ys)
      .withDependentUncertainty(0.1)
      .withConstraint(Constraint.throughPoint(...point))
      .cautious()
      .build()
      .solve();
  const [there, here] = [
    cautious(
      x.map((at) => at + 7),
      y.map((at) => at - 3),
      [7, -3],
    ),
    cautious(x, y, [0, 0]),
  ];
  const [a, b] = [
    there.response({ value: 9.5, uncertainty: 0 }),
    here.response({ value: 2.5, uncertainty: 0 }),
  ];
  expectClose([a.value + 3, a.uncertainty, a.dof], [b.value, b.uncertainty, b.dof], 1e-10);
});

test('scatter in proportion to a falling response is that of its mirror image', () => {
  const distances = [1, 1, 3, 3, 10, 10, 30, 30, 100, 100];
  // The errors of each pair cancel, so the line vanishes exactly at the distance 0.
  const responses = distances.map((distance, i) => distance * (1 + (i % 2 ? 0.03 : -0.03)));
  const [rising, falling] = [distances, distances.map((distance) => 105 - distance)].map((stimuli) =>
    new ProblemBuilder(stimuli, responses).cautious().build().solveDegree(1).stimulusFromReadings([20]),
  );
  expectClose(
    [105 - falling.value, falling.uncertainty, falling.dof],
    [rising.value, rising.uncertainty, rising.dof],
    1e-8,
  );
});

test.each([
  ['the rule 1/y²', (builder) => builder.withWeights('1/y^2')],
  ['a percentage', (builder) => builder.withDependentRelativeUncertainty(0.01)],
])('under %s, the final uncertainties are in proportion to the fitted responses', (_, state) => {
  const fit = state(new ProblemBuilder(x, y)).cautious().build().solveDegree(1);
  const ratios = fit.standards.uy.map((u, i) => u / fit.certainResponse(x[i]));
  expectClose(
    ratios,
    ratios.map(() => ratios[0]),
    1e-6,
  );
});

test('the freedom of a reading does not depend on the scale of the weights', () => {
  const [small, large] = [1, 100].map((weight) =>
    new ProblemBuilder(x, y)
      .withWeights(x.map(() => weight))
      .cautious()
      .build()
      .solveDegree(1)
      .stimulusFromReadings([30], { weight }),
  );
  expectClose([small.uncertainty, small.dof], [large.uncertainty, large.dof], 1e-10);
});

test.each([
  [0.0213, 1],
  [0.0214, 2],
])('a bend of %d on the means gives degree %d', (bend, degree) => {
  // The bend adds 14·bend² to the sum of squares of the means, and the rest is 70·0.003138² on 2 degrees of freedom.
  // F(1, 2) is 18.51 at 5 %, which a bend of 0.02135 reaches.
  const [second, fourth] = [
    [2, -1, -2, -1, 2],
    [1, -4, 6, -4, 1],
  ];
  const responses = x.map(
    (at, i) => 10 * at + bend * second[at - 1] + 0.003138 * fourth[at - 1] + (i % 2 ? 0.01 : -0.01),
  );
  const builder = new ProblemBuilder(x, responses).withWeights(x.map(() => 1));
  expect(builder.cautious().build().solve(2).degree).toBe(degree);
});
