import { AbsUncertainty, Fit, ProblemBuilder, seededRandom } from '@polycal/fit';
import { describe, expect, test } from 'vitest';
import { calibrated, unchanged } from '../../../tools/coverage/instrument.ts';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { compare } from '../src/index.ts';

// The standards lie on their lines, with stated uncertainties, so every figure has a closed form.
const X = [0, 2.5, 5, 7.5, 10];
const U = 0.01;
const lineOf = (offset, gain, x = X, u = U) =>
  new ProblemBuilder(
    x,
    x.map((each) => offset + gain * each),
  )
    .withDependentUncertainty(u)
    .build()
    .solveDegree(1);
const dated = (fit, value) => fit.annotate({ facts: [{ key: 'date', value }] });
/** The variance of such a line at x, for an uncertainty of 1. */
const leverage = (x) => 1 / 5 + (x - 5) ** 2 / 62.5;
/** The 95 % point of χ² with two degrees of freedom. */
const CHI_SQUARE = -2 * Math.log(0.05);

describe('two calibrations', () => {
  test('the change is the error of the old one today, with a band that holds everywhere', () => {
    const { points, changed, slopeRatio } = compare([lineOf(1, 2), lineOf(1.04, 2.02)], { at: [0, 5] });
    for (const { stimulus, change, uncertainty, low, high } of points) {
      const expected = (0.04 + 0.02 * stimulus) / 2;
      const u = (U / 2) * Math.sqrt(leverage(stimulus) + leverage(stimulus + expected));
      const halfWidth = u * Math.sqrt(CHI_SQUARE);
      expectClose(
        [change, uncertainty, low, high],
        [expected, u, expected - halfWidth, expected + halfWidth],
        1e-8,
      );
    }
    expect(changed).toBe(true);
    expectClose(
      [slopeRatio.value, slopeRatio.uncertainty],
      [1.01, (U / Math.sqrt(62.5) / 2) * Math.hypot(1, 1.01)],
      1e-10,
    );
  });

  test('`changed` turns where the band leaves zero, whatever stimuli are asked for', () => {
    const edge = U * Math.sqrt(2 * leverage(5) * CHI_SQUARE);
    const [within, beyond] = [0.999, 1.001].map((part) =>
      compare([lineOf(0, 1), lineOf(part * edge, 1)], { at: [0] }),
    );
    expect([within.changed, beyond.changed, beyond.points[0].low < 0]).toEqual([false, true, true]);
    expectClose([within.pValue, beyond.pValue], [0.05, 0.05], 0.01);
  });

  test('a calibration is unchanged from itself, also after it was saved', () => {
    const fit = lineOf(1, 2);
    const { changed, pValue, points } = compare([fit, Fit.fromJSON(JSON.parse(JSON.stringify(fit)))]);
    expect([changed, pValue]).toEqual([false, 1]);
    for (const { change, uncertainty } of points)
      expect([change, uncertainty]).toEqual([0, expect.closeTo(0, 12)]);
  });

  test('a reference that both used cancels, and two references do not', () => {
    const against = (error, offset) =>
      new ProblemBuilder(
        X,
        X.map((x) => x + offset),
      )
        .withDependentUncertainty(U)
        .withIndependentSharedError(error)
        .build()
        .solveDegree(1);
    const reference = new AbsUncertainty(0, 1);
    const [one, two] = [reference, new AbsUncertainty(0, 1)].map((second) =>
      compare([against(reference, 0), against(second, 0.1)], { at: [5] }),
    );
    expect([one.changed, two.changed]).toEqual([true, false]);
    expectClose(
      [one.points[0].uncertainty, two.points[0].uncertainty],
      [U * Math.sqrt(0.4), Math.SQRT2],
      1e-3,
    );
  });

  test('the lower degree is fitted again at the higher', () => {
    const builderOf = (bend) =>
      new ProblemBuilder(
        X,
        X.map((x) => x + bend * x * x),
      ).withDependentUncertainty(1e-4);
    const { changed, notes, slopeRatio } = compare([
      builderOf(0.01).build().solveDegree(1),
      builderOf(0.01).build().solveDegree(2),
    ]);
    expect([changed, slopeRatio]).toEqual([false, undefined]);
    expect(notes).toContain('For the comparison, calibration 1 was fitted again at degree 2.');
  });

  test('under logarithms, the change is in the unit of the stimulus', () => {
    const x = [1, 10, 100, 1000];
    const [old, recent] = [2, 2.2].map((gain) =>
      new ProblemBuilder(
        x,
        x.map((each) => gain * each),
      )
        .withDependentUncertainty(x.map((each) => 0.001 * each))
        .withIndependentTransform('log10')
        .withDependentTransform('log10')
        .build()
        .solveDegree(1),
    );
    expectClose(
      compare([old, recent]).points.map(({ change }) => change),
      [0.1, 1, 10, 100],
      1e-9,
    );
  });

  test('a tolerance judges the band', () => {
    const verdicts = [0.2, 0.105, 0.095, 0.05].map(
      (tolerance) =>
        compare([lineOf(0, 1), lineOf(0.1, 1)], { tolerance, at: [5] }).points[0].conformity.verdict,
    );
    expect(verdicts).toEqual(['pass', 'conditional-pass', 'conditional-fail', 'fail']);
  });

  test('an unchanged instrument is seldom called changed, though its degrees differ', () => {
    const random = seededRandom(1);
    const [curve, ...visits] = unchanged['a line and a quadratic, of a slight bend'];
    const all = Array.from({ length: 150 }, () =>
      compare(visits.map((visit) => calibrated(curve, visit, random))),
    );
    expect(all.filter(({ changed }) => changed).length).toBeLessThanOrEqual(12);
  });

  test('what cannot be compared is refused', () => {
    const inUnit = (unit) => lineOf(0, 1).annotate({ stimulus: { name: 'Pressure', unit } });
    expect(() => compare([lineOf(0, 1), lineOf(0, 1, [11, 12, 13])])).toThrow(
      /do not overlap: calibration 1 ends at 10/,
    );
    expect(() => compare([inUnit('bar'), inUnit('kPa')])).toThrow(
      /is in bar, and that of calibration 2 in kPa/,
    );
    expect(codeOf(() => compare([lineOf(0, 1), lineOf(0, 1)], { at: [11] }))).toBe('OUT_OF_RANGE');
    expect(codeOf(() => compare([lineOf(0, 1)]))).toBe('INVALID_OPTION');
  });
});

describe('a history', () => {
  // Four years are 1461 days, so the offset drifts by exactly 0.01 a year.
  const history = (u = 1e-9) =>
    [0, 4, 8].map((years) => dated(lineOf(0.01 * years, 1, X, u), `${2001 + years}-01-01`));

  test('gives the trend, and compares the newest two, in whatever order it is given', () => {
    const [a, b, c] = history(U);
    const { trend, points, compared, due } = compare([c, a, b], { at: [5] });
    expectClose([trend[0].perYear, points[0].change], [0.01, 0.04], 1e-10);
    expectClose(trend[0].uncertainty, U * Math.sqrt(leverage(5) / 32), 1e-3);
    expect([compared, due]).toEqual([[2, 0], undefined]);
  });

  test('is due on the last day before the drift reaches the tolerance', () => {
    expect(compare(history(), { tolerance: 0.04001 }).due).toBe('2013-01-01');
    expect(compare(history(), { tolerance: 0.03999 }).due).toBe('2012-12-31');
  });

  test('is never due further ahead than it is long', () => {
    expect(compare(history(), { tolerance: 5 })).toMatchObject({
      due: '2017-01-01',
      dueReason: expect.stringMatching(/not reached/),
    });
  });

  test('has no due date if it is too uncertain', () => {
    expect(compare(history(0.1), { tolerance: 0.1 })).toMatchObject({
      due: null,
      dueReason: expect.stringMatching(/cannot tell/),
    });
  });

  test.each([
    [undefined, /calibration 3 has none/],
    ['03/04/2020', /"03\/04\/2020", which is not one plain date/],
    ['2021-02-30', /not one plain date/],
    ['2005-01-01', /Both calibration 2 and calibration 3 have the date 2005-01-01/],
  ])('with the date %s is refused', (date, message) => {
    expect(() =>
      compare([...history().slice(0, 2), date ? dated(lineOf(0, 1), date) : lineOf(0, 1)]),
    ).toThrow(message);
  });
});
