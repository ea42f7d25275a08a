import { describe, expect, test } from 'vitest';
import { furtherOccasions } from '../../../../tools/coverage/further-occasions.ts';
import { fitOf } from '../../../../tools/coverage/occasion-lab.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import {
  AbsUncertainty,
  budget,
  checkByMonteCarlo,
  convertSample,
  correlation,
  Fit,
  ProblemBuilder,
  precisionOf,
  predictReading,
  seededRandom,
} from '../../src/index.ts';

// Four occasions on straight lines of their own, and a scatter about them that no line and no level explains.
const LEVELS = [0, 1, 2, 3];
const LINES = [
  [0.3, 2.1],
  [-0.2, 1.8],
  [0.1, 2.25],
  [-0.2, 1.85],
];
const NOISE = [1, -1, -1, 1].map((each) => 1e-4 * each);
const points = LINES.flatMap(([a, b], s) =>
  LEVELS.map((x, l) => ({ s, x, y: a + b * x + (-1) ** s * NOISE[l] })),
);
const builderOf = (all) =>
  new ProblemBuilder(
    all.map(({ x }) => x),
    all.map(({ y }) => y),
  ).withOccasions(all.map(({ s }) => s));
const fit = builderOf(points).build().solveDegree(1);

/** The sample standard deviation of the occasions' own lines at x. */
const spreadAt = (x) => Math.sqrt(LINES.reduce((sum, [a, b]) => sum + (a + b * x - 2 * x) ** 2, 0) / 3);

describe('with occasions that differ far more than their readings', () => {
  test.each([0, 1.5, 3])('the curve at %d is their mean, with the standard error of a mean', (x) => {
    const { value, uncertainty, dof } = fit.response({ value: x, uncertainty: 0 });
    expectClose([value, uncertainty, dof], [2 * x, spreadAt(x) / 2, 3], 1e-6, 1e-12);
  });

  test('a reading has the prediction interval of one more occasion, however many replicates it has', () => {
    for (const readings of [[3], [3, 3, 3, 3]]) {
      const { uncertainty, dof } = fit.stimulusFromReadings(readings);
      expectClose([uncertainty, dof], [(spreadAt(1.5) * Math.sqrt(1 + 1 / 4)) / 2, 3], 1e-5);
    }
    expectClose(predictReading(fit, 1.5).uncertainty, spreadAt(1.5) * Math.sqrt(1 + 1 / 4), 1e-5);
    expectClose(
      fit.stimulus(new AbsUncertainty(3, 0.1)).uncertainty,
      Math.hypot(0.1, spreadAt(1.5) * Math.sqrt(1.25)) / 2,
      1e-5,
    );
  });

  test('the reproducibility is their standard deviation, and the repeatability that of the noise', () => {
    const levels = precisionOf(fit);
    expectClose(
      levels.map(({ reproducibility }) => reproducibility),
      LEVELS.map(spreadAt),
      1e-5,
    );
    // Sixteen errors of 1e-4 have 16 − 8 − 2 degrees of freedom.
    expectClose(levels[0].repeatability, 1e-4 * Math.sqrt(16 / 6), 1e-6);
  });

  test('the samples of one table share an occasion, and other readings do not', () => {
    const [a, b] = ['a', 'b'].map((label) => convertSample(fit, { label, readings: [3] }).estimate);
    expectClose(correlation(a, b), 1, 1e-5);
    expectClose(correlation(fit.stimulusFromReadings([3]), fit.stimulusFromReadings([3])), 1 / 5, 1e-5);
    expect(budget(a).map(({ label }) => label)).toEqual(
      expect.arrayContaining(['new occasion', 'differences between occasions']),
    );
  });

  test('an occasion with eight times the readings counts no more than another', () => {
    const heavy = builderOf(points.flatMap((point) => new Array(point.s === 0 ? 8 : 1).fill(point)))
      .build()
      .solveDegree(1);
    expectClose(heavy.coefficients, fit.coefficients, 1e-12);
    expectClose(heavy.stimulusFromReadings([3]).uncertainty, fit.stimulusFromReadings([3]).uncertainty, 1e-5);
  });
});

test('offsets and gains do not hide a term that is far smaller', () => {
  const bent = LINES.flatMap(([a, b], s) =>
    [0, 1, 2, 3, 4, 5].map((x) => ({ s, x, y: a + b * x + 0.002 * x * x + 1e-4 * (-1) ** (x + s) })),
  );
  expect(builderOf(bent).build().solve().degree).toBe(2);
});

describe.each(furtherOccasions)('$name', (lab) => {
  const made = fitOf(lab, seededRandom(5));
  const reading = made.certainResponse(lab.at[1]);
  const scatter = { uncertainty: lab.stated };

  test('gives one result alone, in a batch and once reopened', () => {
    const { value, uncertainty, dof } = made.stimulusFromReadings([reading], scatter);
    const reopened = Fit.fromJSON(JSON.stringify(made));
    const batch = reopened.stimulusBatch([reading], lab.stated ?? 'calibration');
    expectClose([batch.values[0], batch.uncertainties[0], batch.dof[0]], [value, uncertainty, dof], 1e-9);
    expect([reopened.id, reopened.toJSON().requires]).toEqual([
      made.id,
      expect.arrayContaining(['occasions']),
    ]);
  });

  test.skipIf(lab.occasions < 4)('has the interval that Monte Carlo finds', () => {
    const estimate = made.stimulusFromReadings([reading], scatter);
    const [linear, simulated] = [estimate, checkByMonteCarlo(made, estimate, { trials: 4000, seed: 1 })].map(
      (each) => each.interval(),
    );
    // The 95 % width of 4,000 draws from Student's t has a standard error of up to 3 %.
    expectClose(simulated.high - simulated.low, linear.high - linear.low, 0.1);
  });
});

test('two occasions are warned of', () => {
  expect(
    builderOf(points.filter(({ s }) => s < 2))
      .build()
      .solve()
      .warnings.map(({ code }) => code),
  ).toContain('FEW_OCCASIONS');
});

test.each([
  ['one occasion', () => builderOf(points.filter(({ s }) => s === 0)), 'TOO_FEW_POINTS'],
  [
    'an occasion that the curve rests on',
    () => builderOf(points.filter(({ s, x }) => s === 0 || x === 0)),
    'TOO_FEW_POINTS',
  ],
  ['a point with no label', () => builderOf(points.with(3, { ...points[3], s: '' })), 'INVALID_OPTION'],
  ['too few labels', () => new ProblemBuilder(LEVELS, LEVELS).withOccasions(['a', 'b']), 'LENGTH_MISMATCH'],
  [
    'a covariance',
    () => builderOf(points).withDependentCovariance(points.map((a) => points.map((b) => (a === b ? 2 : 1)))),
    'INVALID_OPTION',
  ],
  ['a scoring strategy', () => builderOf(points).withScoringStrategy('bic'), 'INVALID_OPTION'],
])('%s is refused', (_, make, code) => {
  expect(codeOf(() => make().build().solve())).toBe(code);
});
