import { describe, expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import {
  AbsUncertainty,
  checkByMonteCarlo,
  convertReading,
  covariance,
  defineCalibration,
  Fit,
  ProblemBuilder,
} from '../../src/index.ts';

const exact = (value) => new AbsUncertainty(value, 0);
const powersAt = (powers, x) => powers.reduceRight((sum, a) => sum * x + a, 0);
const varianceOf = (matrix, x) =>
  powersAt(
    matrix.map((row) => powersAt(row, x)),
    x,
  );
const X = [0, 25, 50, 100, 150, 200];
const fitted = new ProblemBuilder(X, [100.01, 109.74, 119.4, 138.52, 157.33, 175.87])
  .withDependentUncertainty(0.005)
  .withIndependentSharedError(0.01)
  .build()
  .solveDegree(2);
const CERTIFICATE = { ...fitted.power(), domain: [0, 200] };
const ofStimulus = (uncertainty, more = {}) => [{ variable: 'stimulus', uncertainty, ...more }];

test('the coefficients and the covariance of a fit give its results, by every route', () => {
  const fit = Fit.fromJSON(JSON.stringify(defineCalibration(CERTIFICATE)));
  const readings = Array.from({ length: 300 }, (_, i) => 101 + i / 5);
  const [found, expected] = [fit, fitted].map((each) => each.stimulusBatch(readings, 0.002));
  expectClose([found.values, found.uncertainties], [expected.values, expected.uncertainties], 1e-9);
  expect(fit.power().coefficients).toEqual(CERTIFICATE.coefficients);
  expect(convertReading(fit, 'stimulus', '120').row.status).toBe('model-only');
  expect(checkByMonteCarlo(fit, fit.stimulus(exact(120)), { trials: 2000 }).confirmed).toBe(true);
});

test('two that are defined alike are two calibrations', () => {
  const [a, b] = [0, 1].map(() => defineCalibration(CERTIFICATE).stimulus(exact(120)));
  expect(covariance(a, b)).toBe(0);
});

test.each([
  [{}, [1, 0.4, -6e-5]],
  [{ stimulus: 'ln' }, [1, 2, 0.01]],
  [{ stimulus: 'log10', response: 'log10' }, [0.3, 0.9]],
  [{ response: 'reciprocal-kelvin', stimulus: 'ln' }, [1.1e-3, 2.3e-4, 0, 9e-8]],
])('a shared error is that of its variable, under %o', (transforms, coefficients) => {
  for (const relative of [false, true]) {
    const fit = defineCalibration({
      coefficients,
      transforms,
      domain: [10, 200],
      errors: ofStimulus(0.02, { relative }),
    });
    const stimuli = [10, 33, 200];
    const { uncertainties } = fit.stimulusBatch(
      stimuli.map((x) => fit.certainResponse(x)),
      0,
    );
    expectClose(
      uncertainties,
      stimuli.map((x) => (relative ? 0.02 * x : 0.02)),
      1e-3,
    );
    expect(fit.degree).toBe(coefficients.length - 1);
  }
});

describe('an inverse', () => {
  const coefficients = [0.3, 25.1, -0.75, 0.043];
  const matrix = [
    [4e-4, -5e-5, 0, 0],
    [-5e-5, 2.5e-5, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, 1.21e-12],
  ];

  test('gives the stimuli and the uncertainties that were stated, to a thousandth, and its ends are in range', () => {
    const fit = Fit.fromJSON(
      JSON.stringify(defineCalibration({ coefficients, covariance: matrix, domain: [0, 10], inverse: true })),
    );
    for (let y = 0; y <= 10; y += 0.125) {
      const { value, uncertainty, extrapolated } = fit.stimulus(exact(y));
      expectClose(
        [value, uncertainty],
        [powersAt(coefficients, y), Math.sqrt(varianceOf(matrix, y))],
        0,
        1e-3 * 0.02,
      );
      expect(extrapolated).toBe(false);
    }
  });

  test('of Steinhart and Hart takes ohms', () => {
    const powers = [1.129e-3, 2.341e-4, 0, 8.775e-8];
    const transforms = { stimulus: 'reciprocal-kelvin', response: 'ln' };
    const fit = defineCalibration({
      coefficients: powers,
      transforms,
      inverse: true,
      domain: [1000, 30_000],
      errors: ofStimulus(0.01),
    });
    const { value, uncertainty } = fit.stimulus(exact(10_000));
    expectClose([value, uncertainty], [1 / powersAt(powers, Math.log(10_000)) - 273.15, 0.01], 0, 1e-5);
  });

  test('is refused if no polynomial follows it', () => {
    const steep = { coefficients: [0, 1e-4, 0, 1], domain: [0, 1], inverse: true, errors: ofStimulus(1e-6) };
    expect(codeOf(() => defineCalibration(steep))).toBe('NO_CONVERGENCE');
  });
});

test('a covariance is refused if its last digits matter, and printed zeros count as digits', () => {
  const far = new ProblemBuilder([1000, 1001, 1002, 1003], [5, 6.1, 6.9, 8])
    .withDependentUncertainty(0.1)
    .build()
    .solveDegree(1)
    .power();
  const printed = (digits) => ({
    ...far,
    domain: [1000, 1003],
    covariance: far.covariance.map((row) => row.map((each) => each.toExponential(digits - 1))),
  });
  expect([3, 6, 10].map((digits) => codeOf(() => defineCalibration(printed(digits))))).toEqual([
    'INVALID_COVARIANCE',
    'INVALID_COVARIANCE',
    'no error',
  ]);
  const cancelling = (zeros) => ({
    coefficients: [0, 1],
    domain: [9, 11],
    covariance: [
      [`1.01${zeros}`, `-0.1${zeros}`],
      [`-0.1${zeros}`, `0.01${zeros}`],
    ],
  });
  expect(['', '0000'].map((zeros) => codeOf(() => defineCalibration(cancelling(zeros))))).toEqual([
    'INVALID_COVARIANCE',
    'no error',
  ]);
  expect(
    codeOf(() =>
      defineCalibration({
        coefficients: [0, 1],
        domain: [0, 9],
        covariance: [
          [0.01, 0],
          [0, 0.0001],
        ],
      }),
    ),
  ).toBe('no error');
});

test.each([
  [{ covariance: undefined }, 'INVALID_UNCERTAINTY'],
  [{ covariance: [[1]] }, 'LENGTH_MISMATCH'],
  [
    {
      coefficients: [0, 1],
      covariance: [
        [1.001, 2.001],
        [2.001, 1.001],
      ],
    },
    'INVALID_COVARIANCE',
  ],
  [{ coefficients: [100, 0.39, -0.01] }, 'NON_MONOTONIC'],
  [{ coefficients: [100] }, 'NON_MONOTONIC'],
  [{ coefficients: [100, Number.NaN, 0] }, 'NOT_FINITE'],
  [{ domain: [5, 5] }, 'INVALID_DOMAIN'],
  [{ transforms: { stimulus: 'ln' } }, 'INVALID_DOMAIN'],
])('%o is refused with %s', (change, code) => {
  expect(codeOf(() => defineCalibration({ ...CERTIFICATE, ...change }))).toBe(code);
});
