import { normalVariate } from '@polycal/uncertainty/low-level';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { structures } from '../../../../tools/coverage/structures.ts';
import { builderOf } from '../../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import { checkInvariants } from '../../../../tools/testing/invariants.ts';
import {
  AbsUncertainty,
  budget,
  Constraint,
  checkByMonteCarlo,
  ProblemBuilder,
  seededRandom,
} from '../../src/index.ts';

const levels = [0, 1, 2.5, 4, 5.5, 7, 8.5, 10];
const repeated = (values, times) => values.flatMap((value) => new Array(times).fill(value));
const exact = (x) => new AbsUncertainty(x, 0);
const codes = (fit) => fit.warnings.map(({ code }) => code);

// Simulated. The responses at 0.5, 5 and 9.5, with their half-widths, are from an independent sketch of the method in numpy.
test.each([
  [
    'faint curvature',
    0.02,
    [0.0374, 1.0857, 2.5386, 4.0023, 5.5731, 7.276, 8.7991, 10.3134],
    [
      [0.5064669228, 0.1443351234],
      [5.146536221, 0.1527353269],
      [9.786605519, 0.1599857482],
    ],
  ],
  [
    'one preparation read thrice',
    0.02,
    [
      0.0032, 0.0116, -0.0379, 0.9451, 0.9306, 0.9467, 2.5615, 2.5877, 2.5865, 4.2846, 4.2698, 4.2828, 6.0404,
      6.0351, 6.0667, 7.991, 8.0366, 8.0275, 9.9013, 9.9467, 9.9192, 11.9653, 11.9655, 11.9249,
    ],
    [
      [0.4610910159, 0.06264044043],
      [5.469599602, 0.05080634856],
      [11.28005993, 0.06725846972],
    ],
  ],
  [
    'generous uncertainties',
    0.08,
    [
      0.0724, 0.0284, 1.1216, 1.0321, 2.5422, 2.542, 3.9697, 3.9965, 5.5675, 5.4802, 7.0094, 6.9989, 8.5305,
      8.4818, 9.9924, 10.0121,
    ],
    [
      [0.5505671324, 0.07477783863],
      [5.022434038, 0.06476817135],
      [9.494300943, 0.08092875921],
    ],
  ],
  [
    'understated uncertainties',
    0.02,
    [
      -0.0486, -0.0568, 1.0211, 0.9473, 2.4364, 2.5307, 3.9402, 3.9839, 5.4997, 5.4777, 6.9973, 7.0669,
      8.4742, 8.437, 9.9082, 9.9898,
    ],
    [
      [0.4744982012, 0.05151028221],
      [4.975347904, 0.05349683699],
      [9.476197607, 0.05694706624],
    ],
  ],
])('%s gives the intervals of the sketch', (_, u, y, expected) => {
  const fit = new ProblemBuilder(repeated(levels, y.length / 8), y)
    .withDependentUncertainty(u)
    .cautious()
    .build()
    .solve();
  const found = [0.5, 5, 9.5]
    .map((x) => fit.response(exact(x)))
    .map((r) => [r.value, r.interval().high - r.value]);
  // The sketch stands 10⁶ in for infinite degrees of freedom, which moves a half-width by 1.2e-6.
  expectClose(found, expected, fit.scale === null ? 2e-6 : 1e-9);
});

describe('duplicates that share an error', () => {
  // The means miss y = 10x by a vector orthogonal to it, so their variance is 0.1/3. Each reading is 0.0101 from its mean.
  const x = [1, 2, 3, 4, 5];
  const means = [9.9, 20.2, 30, 39.8, 50.1];
  const within = 2 * 0.0101 ** 2;
  const builder = new ProblemBuilder(
    repeated(x, 2),
    means.flatMap((y) => [y - 0.0101, y + 0.0101]),
  )
    .withWeights(new Array(10).fill(1))
    .cautious();
  const fit = builder.build().solveDegree(1);
  const ofMeans = new ProblemBuilder(x, means).build().solveDegree(1);

  test('give the fit of their means, and a given degree gets no allowance', () => {
    expectClose(
      [fit.coefficients, ...fit.covariance],
      [ofMeans.coefficients, ...ofMeans.covariance],
      1e-12,
      1e-15,
    );
    expect([
      fit.assumptions.cautious,
      ofMeans.assumptions.cautious,
      fit.caution.allowance,
      ofMeans.caution,
    ]).toEqual([true, false, undefined, null]);
    const [pair, mean] = [
      fit.stimulusFromReadings([40, 40], { weight: 1 }),
      ofMeans.stimulusFromReadings([40]),
    ];
    expectClose([pair.uncertainty, pair.dof], [mean.uncertainty, 3], 1e-12);
  });

  test.each([1, 8])("only the part within levels is averaged down by a sample's %i readings", (n) => {
    const estimate = fit.stimulusFromReadings(new Array(n).fill(40), { weight: 1 });
    const parts = [(0.1 / 3) * 1.3, within * (1 / n - 1 / 2)];
    const variance = parts[0] + parts[1];
    const dof = variance ** 2 / (parts[0] ** 2 / 3 + parts[1] ** 2 / 5);
    expectClose(
      [estimate.uncertainty, estimate.dof, estimate.mul(50).dof],
      [Math.sqrt(variance) / 10, dof, dof],
      1e-11,
    );
  });

  test('the term left out changes no value, and is its own line in a budget', () => {
    const chosen = builder.build().solve(1);
    const estimate = chosen.response(exact(1));
    // The quadratic on five levels is (2, −1, −2, −1, 2)/√14, and the misfit has none of it.
    expectClose(
      [estimate.value, budget(estimate).find(({ label }) => label === 'choice of degree').contribution],
      [10, 2 * Math.sqrt(0.1 / 3 / 14)],
      1e-7,
    );
  });
});

test('replicates that scatter more than the means are pooled with them, which is the ordinary fit', () => {
  const builder = new ProblemBuilder(
    [1, 1, 2, 2, 3, 3, 4, 4],
    [0.91, 1.1, 2.12, 1.9, 2.89, 3.1, 4.1, 3.9],
  ).withWeights('1/x');
  const [cautious, ordinary] = [builder.cautious(), builder].map((each) =>
    each.build().solveDegree(1).stimulusFromReadings([2.5, 2.6]),
  );
  expectClose(
    [cautious.value, cautious.uncertainty, cautious.dof],
    [ordinary.value, ordinary.uncertainty, 6],
    1e-12,
  );
});

test("with no replicates among the standards, a sample's own are not trusted to average down", () => {
  const fit = new ProblemBuilder([1, 2, 3, 4, 5], [9.9, 20.2, 30, 39.8, 50.1]).cautious().build().solve();
  expect(fit.stimulusFromReadings([25, 25, 25]).uncertainty).toBe(fit.stimulusFromReadings([25]).uncertainty);
});

test('a level with many replicates of one preparation counts as about one standard', () => {
  const x = [...new Array(20).fill(1), 2, 3, 4, 5];
  const y = [...Array.from({ length: 20 }, (_, i) => 9.9 + (i % 2 ? 1e-5 : -1e-5)), 20.2, 30, 39.8, 50.1];
  const fit = new ProblemBuilder(x, y)
    .withWeights(x.map(() => 1))
    .cautious()
    .build()
    .solveDegree(1);
  const estimate = fit.stimulusFromReadings([40], { weight: 1 });
  expectClose([estimate.value, estimate.uncertainty], [4, Math.sqrt((0.1 / 3) * 1.3) / 10], 1e-6);
});

test('stated uncertainties are inflated to the scatter, and never shrunk unless they are only relative', () => {
  const line = new ProblemBuilder([1, 2, 3, 4, 5], [9.9, 20.2, 30, 39.8, 50.1]);
  const uAtCentre = (builder) => builder.cautious().build().solveDegree(1).response(exact(3)).uncertainty;
  const stated = (u) => line.withDependentUncertainty(u);
  expectClose(
    [stated(1), stated(0.01), stated(1).withEstimatedScale()].map(uAtCentre),
    [1, 0.1 / 3, 0.1 / 3].map((v) => Math.sqrt(v / 5)),
    1e-12,
  );
  const inflated = stated(0.01).cautious().build().solveDegree(1);
  expect(codes(inflated)).toEqual([]);
  // What was stated averages down, and the excess may be shared.
  expectClose(
    inflated.stimulusFromReadings([30, 30], { weight: 1e4 }).reading.variance,
    0.1 / 3 - 1e-4 / 2,
    1e-12,
  );
});

test.each([
  ['a fraction', (builder) => builder.withDependentRelativeUncertainty(0.1)],
  ['the rule 1/y^2', (builder) => builder.withWeights('1/y^2')],
])('%s is taken of the fitted response, which leaves the curve unbiased', (_, state) => {
  const x = [1, 1, 2, 2, 5, 5];
  const builder = state(
    new ProblemBuilder(
      x,
      x.map((at, i) => at * (i % 2 ? 1.1 : 0.9)),
    ),
  );
  const slope = (each) => each.build().solveDegree(1).power().coefficients[1];
  // Weights 1/y² of the observed responses give the mean of 1/y over the mean of 1/y².
  expectClose(
    [slope(builder.cautious()), slope(builder)],
    [1, (1 / 1.1 + 1 / 0.9) / (1 / 1.21 + 1 / 0.81)],
    1e-12,
  );
});

test.each([
  ['identical replicates', [1, 1, 2, 2, 3, 3, 4, 4], [1.02, 1.02, 1.97, 1.97, 3.03, 3.03, 3.99, 3.99], []],
  ['two levels', [1, 1, 1, 9, 9, 9], [1.02, 0.97, 1, 9.03, 8.98, 9.01], ['DEGREE_UNCERTAIN']],
  ['readings exactly on a line', [1, 2, 3, 4, 5], [1.01, 2.02, 3.03, 4.04, 5.05], ['NO_SCATTER']],
])('%s give an uncertainty no smaller than the rounding of a reading', (_, x, y, expected) => {
  const fit = new ProblemBuilder(x, y).cautious().build().solve();
  expect([fit.degree, codes(fit)]).toEqual([1, expected]);
  expect(fit.stimulusFromReadings([2.5]).uncertainty).toBeGreaterThan(0.01 / Math.sqrt(12) / 1.01);
  checkInvariants(fit);
});

test('one level and the origin make a cautious line', () => {
  const fit = new ProblemBuilder([2, 2, 2], [3.9, 4, 4.1])
    .withConstraint(Constraint.throughOrigin())
    .cautious()
    .build()
    .solve();
  expectClose([fit.certainResponse(2), fit.caution.dof], [4, 2], 1e-12);
});

test('a strategy for the degree is refused, since a cautious fit has its own', () => {
  expect(codeOf(() => new ProblemBuilder(levels, levels).cautious().withScoringStrategy('bic').build())).toBe(
    'INVALID_OPTION',
  );
});

describe.each(Object.keys(structures))('a cautious fit under %s', (name) => {
  const drawn = (seed) =>
    builderOf(structures[name].draw([1, 1, 2, 3, 3, 4, 5.5, 7, 8, 10, 10], seededRandom(seed)))
      .cautious()
      .build()
      .solve();

  test('keeps the invariants', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => checkInvariants(drawn(seed))),
      { numRuns: fc.readConfigureGlobal().numRuns / 10 },
    );
  });

  test('is confirmed by Monte Carlo', () => {
    const fit = drawn(1);
    const estimate = fit.assumptions.knowsScatter
      ? fit.stimulusFromReadings([5])
      : fit.stimulus(new AbsUncertainty(5, 0.002));
    expect(checkByMonteCarlo(fit, estimate, { trials: 2000 }).confirmed).toBe(true);
  });
});

test('a cautious fit does not depend on the units, or on the order of the points', () => {
  const x = repeated([1, 2, 5, 10, 50, 100], 2);
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(1e-9, -7, 3e11),
      fc.constantFrom(-1e-12, 0.3, 1e9),
      (seed, p, q) => {
        const random = seededRandom(seed);
        const y = x.map((at) => at * (1 + 0.02 * normalVariate(random)));
        const plain = new ProblemBuilder(x, y).cautious().build().solve().stimulusFromReadings([20]);
        const other = new ProblemBuilder(x.map((at) => at * p).reverse(), y.map((at) => at * q).reverse())
          .cautious()
          .build()
          .solve()
          .stimulusFromReadings([20 * q]);
        expectClose(
          [other.value / p, other.uncertainty / Math.abs(p), other.dof],
          [plain.value, plain.uncertainty, plain.dof],
          1e-7,
        );
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns / 5 },
  );
});
