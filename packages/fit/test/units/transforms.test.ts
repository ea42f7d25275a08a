import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { structures } from '../../../../tools/coverage/structures.ts';
import { builderOf } from '../../../../tools/reference/cases.ts';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import {
  AbsUncertainty,
  BatchStatus,
  budget,
  Constraint,
  checkByMonteCarlo,
  convertReading,
  convertReadings,
  detectionLimits,
  Fit,
  ProblemBuilder,
  Replicates,
  seededRandom,
} from '../../src/index.ts';

/** Each transform by hand: the function, its derivative and its inverse. */
const BY_HAND = {
  none: [(v) => v, () => 1, (t) => t],
  ln: [Math.log, (v) => 1 / v, Math.exp],
  log10: [(v) => Math.log(v) / Math.log(10), (v) => Math.LOG10E / v, (t) => Math.exp(t * Math.log(10))],
  sqrt: [(v) => v ** 0.5, (v) => v ** -0.5 / 2, (t) => t ** 2],
  reciprocal: [(v) => v ** -1, (v) => -(v ** -2), (t) => t ** -1],
  'reciprocal-kelvin': [(v) => (v + 273.15) ** -1, (v) => -((v + 273.15) ** -2), (t) => t ** -1 - 273.15],
};

function transformed(builder, x, y) {
  const withX = x === 'none' ? builder : builder.withIndependentTransform(x);
  return y === 'none' ? withX : withX.withDependentTransform(y);
}

function byHand(inputs, [fx, dx], [fy, dy]) {
  const [sx, sy] = [inputs.x.map(dx), inputs.y.map(dy)];
  const matrix = (rows, a, b) => rows?.map((row, i) => row.map((entry, j) => entry * a[i] * b[j]));
  const weights = inputs.weights === '1/x^2' ? inputs.x.map((x) => x ** -2) : inputs.weights;
  return {
    ...inputs,
    x: inputs.x.map(fx),
    y: inputs.y.map(fy),
    ux: inputs.ux?.map((u, i) => u * Math.abs(sx[i])),
    uy: inputs.uy?.map((u, i) => u * Math.abs(sy[i])),
    weights: weights?.map((w, i) => w / sy[i] ** 2),
    covX: matrix(inputs.covX, sx, sx),
    covY: matrix(inputs.covY, sy, sy),
    covXY: matrix(inputs.covXY, sx, sy),
  };
}

test('a transformed fit equals an ordinary fit of data transformed by hand', () => {
  const name = fc.constantFrom(...Object.keys(BY_HAND));
  const structure = fc.constantFrom(...Object.keys(structures).filter((each) => each !== 'through-origin'));
  fc.assert(
    fc.property(
      name,
      name,
      structure,
      fc.boolean(),
      fc.boolean(),
      fc.nat(),
      (nx, ny, kind, cautious, shared, seed) => {
        // A fit by hand does not know that a variable is a logarithm, and measures the shape of its scatter from a zero that depends on the unit.
        fc.pre(
          !(cautious && kind === 'unknown' && [nx, ny].some((each) => each === 'ln' || each === 'log10')),
        );
        const [[fx, dx, bx], [fy, dy]] = [BY_HAND[nx], BY_HAND[ny]];
        const inputs = structures[kind].draw([3, 4, 5, 6, 7, 8, 9, 10], seededRandom(seed));
        const solve = (start, ex, ey) => {
          const builder = shared ? start.withIndependentSharedError(ex).withDependentSharedError(ey) : start;
          return (cautious ? builder.cautious() : builder).build().solveDegree(2);
        };
        const fit = solve(transformed(builderOf(inputs), nx, ny), 0.01, 0.02);
        const hand = solve(
          builderOf(byHand(inputs, BY_HAND[nx], BY_HAND[ny])),
          inputs.x.map((x) => 0.01 * dx(x)),
          inputs.y.map((y) => 0.02 * dy(y)),
        );
        const spread = Math.sqrt(hand.covariance[0][0]);
        expectClose(fit.coefficients, hand.coefficients, 0, 1e-6 * spread);
        expectClose(fit.covariance, hand.covariance, 0, 1e-6 * spread ** 2);
        expect([fit.domain, fit.standards.y]).toEqual([
          [Math.min(...inputs.x), Math.max(...inputs.x)],
          inputs.y,
        ]);

        const found = fit.stimulus(new AbsUncertainty(5, 0.03));
        const expected = hand.stimulus(new AbsUncertainty(fy(5), 0.03 * Math.abs(dy(5))));
        const ends = ({ low, high }) => [low, high];
        expectClose(
          [
            fx(found.value),
            found.uncertainty * Math.abs(dx(found.value)),
            1 / found.dof,
            ...ends(found.interval()),
          ],
          [
            expected.value,
            expected.uncertainty,
            1 / expected.dof,
            ...ends(expected.interval())
              .map(bx)
              .sort((a, b) => a - b),
          ],
          1e-6,
        );

        const reopened = Fit.fromJSON(JSON.stringify(fit));
        expect(JSON.stringify(reopened)).toBe(JSON.stringify(fit));
        for (const [wanted, reading] of [
          ['stimulus', 5],
          ['response', 6],
        ]) {
          for (const u of [0.03, Number.NaN]) {
            const { row } = convertReading(fit, wanted, u ? new AbsUncertainty(reading, u) : [reading]);
            const batch = convertReadings(reopened, wanted, [reading], [u]);
            expectClose(
              [batch.values[0], batch.uncertainties[0], batch.low[0], batch.high[0]],
              [row.value, row.uncertainty, row.low, row.high],
              1e-9,
            );
            expect([batch.status[0], batch.warnings[0]]).toEqual([row.status, row.warnings]);
          }
        }
      },
    ),
  );
});

// In base-10 logarithms the residuals are orthogonal to a line: log y = 1 + log x, with s² = 0.001/3 and Sxx = 10.
const x = [1, 10, 100, 1000, 10_000];
const y = [0.99, 2.02, 3, 3.98, 5.01].map((logarithm) => 10 ** logarithm);
const s = Math.sqrt(0.001 / 3);
const logLog = transformed(new ProblemBuilder(x, y), 'log10', 'log10');
const fit = logLog.build().solveDegree(1);

describe('in log–log', () => {
  test('replicates are averaged in the logarithm, and the interval is mapped back', () => {
    const estimate = fit.stimulusFromReadings([10 ** 2.99, 10 ** 3.01]);
    const u = s * Math.sqrt(1 / 2 + 1 / 5);
    const { low, high } = estimate.interval();
    // Student's t at 3 degrees of freedom is 3.182446305.
    expectClose(
      [estimate.value, estimate.reading.value, estimate.uncertainty, estimate.dof, low, high],
      [100, 1000, 100 * Math.LN10 * u, 3, 10 ** (2 - 3.182446305 * u), 10 ** (2 + 3.182446305 * u)],
      1e-9,
    );
    expect(checkByMonteCarlo(fit, estimate, { trials: 4000, seed: 1 }).confirmed).toBe(true);
  });

  test("each replicate's uncertainty is carried in at its own value", () => {
    const replicates = new Replicates(fit.transforms.response).add(500, 5).add(2000, 20);
    const { estimate } = convertReading(fit, 'stimulus', replicates);
    expectClose([replicates.mean, estimate.measurementUncertainty], [1000, 1 / Math.SQRT2], 1e-12);
    expect(codeOf(() => convertReading(fit, 'stimulus', new Replicates().add(500)))).toBe('INVALID_OPTION');
  });

  test('a wide interval is never negative', () => {
    const { low, high } = fit.stimulus(new AbsUncertainty(1000, 2000)).interval();
    expect(low).toBeGreaterThan(0);
    expectClose(low * high, 100 ** 2, 1e-12);
  });

  test('a result stays correlated with its reading and its calibration', () => {
    const reading = new AbsUncertainty(50, 2);
    const back = fit.stimulus(fit.response(reading));
    expectClose([back.value, back.sub(reading).uncertainty], [50, 0], 1e-13, 1e-12);
    expect(fit.response(reading).reading.toJSON()).toEqual(reading.toJSON());
  });

  test('a shared percentage adds just that percentage', () => {
    const shared = logLog.withIndependentSharedError(x.map((each) => 0.01 * each));
    const lines = budget(shared.build().solveDegree(1).stimulus(new AbsUncertainty(3000, 0)));
    expectClose(lines.find(({ label }) => label.startsWith('shared')).contribution, 3, 1e-12);
  });

  test('the ends of the ranges are in range, and errors speak in the units of the user', () => {
    expect([...fit.responseBatch(fit.domain, 0).status]).toEqual([BatchStatus.Good, BatchStatus.Good]);
    expect(fit.stimulusBatch(fit.responseRange, 0).values.every(Number.isFinite)).toBe(true);
    const { error } = fit.tryResponse(new AbsUncertainty(20_000, 0));
    expect(error.message).toContain('Stimulus 20000 is above the calibrated range (1 to 10000)');
    expectClose(error.estimate.value, 200_000, 1e-12);
  });

  test('a reading with no logarithm is out of range, however it comes', () => {
    const options = { extrapolate: true };
    expect(convertReadings(fit, 'stimulus', [0, -1, Number.NaN, 1000], undefined, options).status).toEqual([
      'out-of-range',
      'out-of-range',
      'not-a-number',
      'ok',
    ]);
    for (const reading of [[0], [1000, -1], new AbsUncertainty(0, 1)])
      expect(convertReading(fit, 'stimulus', reading, options).row.status).toBe('out-of-range');
  });

  test("a constraint's point is in the units of the user", () => {
    const through = logLog.withConstraint(Constraint.throughPoint(0.1, 2)).build().solveDegree(1);
    expectClose([through.certainResponse(0.1), through.domain[0]], [2, 0.1], 1e-14);
    expect(Fit.fromJSON(JSON.stringify(through)).assumptions.constraint.point).toEqual([0.1, 2]);
  });

  test('a saved file cannot lose or change its transform unnoticed', () => {
    const doc = fit.toJSON();
    expect([doc.version, doc.requires, doc.data.x]).toEqual([2, ['transforms'], x]);
    for (const transforms of [undefined, { stimulus: 'ln', response: 'log10' }])
      expect(codeOf(() => Fit.fromJSON({ ...doc, transforms }))).toBe('INVALID_CALIBRATION');
  });
});

test("a weight rule speaks of the user's variables, so 1/y² is equal scatter in ln y", () => {
  const [byRule, equal] = [logLog.withWeights('1/y^2'), logLog].map((builder) =>
    builder.build().solveDegree(1).stimulusFromReadings([300, 310]),
  );
  expectClose([byRule.value, byRule.uncertainty], [equal.value, equal.uncertainty], 1e-12);
});

test('a cautious percentage is of the fitted response, and so is constant in its logarithm', () => {
  const cautious = logLog.withDependentRelativeUncertainty(0.2).cautious().build().solveDegree(1);
  expectClose(cautious.coefficients, fit.coefficients, 1e-12);
  expectClose(
    cautious.standards.uy,
    y.map((each) => 0.2 * each),
    1e-12,
  );
});

test('an interval that passes the zero of a reciprocal has no end', () => {
  const negative = new ProblemBuilder([-1, -2, -4, -10], [1, 0.5, 0.25, 0.1]).withDependentUncertainty(0.1);
  const { low, high } = negative
    .withIndependentTransform('reciprocal')
    .build()
    .solveDegree(1)
    .stimulus(new AbsUncertainty(0.125, 0.1))
    .interval();
  expect([low, high > -8 && high < 0]).toEqual([-Infinity, true]);
});

test('under a square root, limits are those of the data transformed by hand, and no stimulus is negative', () => {
  const [roots, signal] = [
    [0, 1, 2, 3, 4],
    [-0.1, 10.2, 20, 29.8, 40.1],
  ];
  const rooted = transformed(
    new ProblemBuilder(
      roots.map((root) => root ** 2),
      signal,
    ),
    'sqrt',
    'none',
  )
    .build()
    .solveDegree(1);
  const [found, hand] = [rooted, new ProblemBuilder(roots, signal).build().solveDegree(1)].map((each) =>
    detectionLimits(each),
  );
  expectClose(
    [found.criticalResponse, found.decision, found.detection],
    [hand.criticalResponse, hand.decision ** 2, hand.detection ** 2],
    1e-12,
  );
  const { low, high } = rooted
    .stimulusFromReadings([rooted.certainResponse(found.quantification)])
    .interval();
  expectClose((high - low) / 2, found.quantification / 3, 1e-9);
  expect(convertReading(rooted, 'stimulus', [-0.05]).row.status).toBe('out-of-range');
  expect(rooted.stimulusFromReadings([0.1]).interval().low).toBe(0);
});

test.each([
  ['OUT_OF_RANGE', 1, new ProblemBuilder([1, 0, 2], [1, 2, 3]).withIndependentTransform('ln')],
  ['OUT_OF_RANGE', 0, new ProblemBuilder([1, 2, 3], [-1, 2, 3]).withDependentTransform('reciprocal')],
  [
    'OUT_OF_RANGE',
    2,
    new ProblemBuilder([1, 2, 3], [1, 2, -300]).withDependentTransform('reciprocal-kelvin'),
  ],
  [
    'INVALID_UNCERTAINTY',
    0,
    new ProblemBuilder([1, 2, 3], [0, 2, 3]).withDependentTransform('sqrt').withDependentUncertainty(1),
  ],
  ['INVALID_CONSTRAINT', undefined, logLog.withConstraint(Constraint.throughOrigin())],
  ['INVALID_DOMAIN', undefined, logLog.withDomain([0, 10_000])],
  ['INVALID_OPTION', undefined, new ProblemBuilder(x, y).withIndependentTransform('log')],
])('%s at index %s', (code, index, builder) => {
  expect(() => builder.build()).toThrow(
    expect.objectContaining(index === undefined ? { code } : { code, index }),
  );
});

test('there are no detection limits in the logarithm of the stimulus', () => {
  expect(() => detectionLimits(fit)).toThrow('without the transform');
});

test("a reading's weight, and the uncertainty of replicate stimuli, are carried in", () => {
  // These weights are equal in the logarithm.
  const weighted = logLog
    .withWeights(y.map((each) => each ** -2))
    .build()
    .solveDegree(1);
  expectClose(
    weighted.stimulusFromReadings([300], { weight: 300 ** -2 }).uncertainty,
    fit.stimulusFromReadings([300]).uncertainty,
    1e-12,
  );
  const stimuli = new Replicates(fit.transforms.stimulus).add(50, 1).add(200, 4);
  const { estimate } = convertReading(fit, 'response', stimuli);
  expectClose([estimate.value, estimate.measurementUncertainty], [1000, 20 / Math.SQRT2], 1e-12);
});
