import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { Constraint, convertReading, convertReadings, Replicates } from '../../src/index.ts';
import { builder, line } from '../line.ts';

const codesOf = (fit, reading, wanted = 'stimulus') => convertReading(fit, wanted, reading).row.warnings;
const stated = (u, ...readings) => readings.reduce((all, reading) => all.add(reading, u), new Replicates());

test('replicates are summed as they come', () => {
  const replicates = new Replicates()
    .add(1e9 + 1, 3)
    .add(1e9 + 3, 4)
    .add(1e9 + 8, 0);
  const { count, mean, standardDeviation, range, uncertainty } = replicates;
  expectClose(
    [count, mean, standardDeviation, ...range, uncertainty],
    [3, 1e9 + 4, Math.sqrt(13), 1e9 + 1, 1e9 + 8, 5 / Math.sqrt(3)],
    1e-15,
  );
});

test('replicates that disagree far beyond the scatter are warned of, however that is known', () => {
  const withStated = builder.withDependentUncertainty(0.2).build().solve();
  for (const fit of [line, withStated, builder.cautious().build().solve()])
    expect([codesOf(fit, [20, 45, 21]), codesOf(fit, [20, 20.3, 19.9])]).toEqual([
      ['REPLICATES_DISAGREE'],
      [],
    ]);
  expect([codesOf(line, stated(0.01, 20, 20.1)), codesOf(line, stated(20, 20, 45))]).toEqual([
    ['REPLICATES_DISAGREE'],
    [],
  ]);
  expect(codesOf(line, stated(0.01, 2, 3), 'response')).toEqual(['REPLICATES_DISAGREE']);
});

test('that takes a ratio of 3, and significance at 1 %', () => {
  // The 1 % point of F(1, 3) is 34.1, so two readings must differ by √(2 × 34.1 × 0.1/3) = 1.508.
  expect([codesOf(line, [30, 31.5]), codesOf(line, [30, 31.52])]).toEqual([[], ['REPLICATES_DISAGREE']]);
  expect([codesOf(line, stated(1, 27.1, 30, 32.9)), codesOf(line, stated(1, 26.9, 30, 33.1))]).toEqual([
    [],
    ['REPLICATES_DISAGREE'],
  ]);
});

test('one replicate out of range is warned of', () => {
  expect([
    codesOf(line, [49.7, 50.2]),
    codesOf(line, [9.8, 10.3]),
    codesOf(line, [4.8, 5.1], 'response'),
  ]).toEqual(new Array(3).fill(['REPLICATE_OUT_OF_RANGE']));
});

test.each(['1/x', '1/y^2'])('the rule %s is trusted down to half of the lowest standard', (rule) => {
  const fit = builder.withWeights(rule).withConstraint(Constraint.throughOrigin()).build().solveDegree(1);
  const expected = [['WEIGHT_EXTRAPOLATED'], [], []];
  expect([codesOf(fit, [4.8]), codesOf(fit, [5.1]), codesOf(fit, '4.8+-0.1')]).toEqual(expected);
  expect(convertReadings(fit, 'stimulus', [4.8, 5.1, 4.8], [Number.NaN, Number.NaN, 0.1]).warnings).toEqual(
    expected,
  );
});
