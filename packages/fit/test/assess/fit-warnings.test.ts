import { normalVariate } from '@polycal/uncertainty/low-level';
import { expect, test } from 'vitest';
import { furtherSituations } from '../../../../tools/coverage/further-situations.ts';
import { simulate } from '../../../../tools/coverage/situation.ts';
import { structures } from '../../../../tools/coverage/structures.ts';
import { problemOf } from '../../../../tools/reference/cases.ts';
import { seededRandom } from '../../src/index.ts';
import { x as five, y as tens } from '../line.ts';

const warningsOf = (inputs) => problemOf(inputs).solve().warnings;
const codesOf = (inputs) => warningsOf(inputs).map(({ code }) => code);

/** A line with `times` readings of each level, whose scatter is given by a function of the stimulus. */
function drawn(levels, times, scatter) {
  const random = seededRandom(5);
  const x = levels.flatMap((level) => new Array(times).fill(level));
  return { x, y: x.map((at) => 5 + at + scatter(at) * normalVariate(random)) };
}
const decades = [1, 2, 5, 10, 50, 100, 500, 1000];

const CAUTIOUS = { cautious: true, score: null };

test.each([
  [[CAUTIOUS, { weights: '1/x^2' }], drawn(decades, 4, (at) => 0.03 * at)],
  [[CAUTIOUS, { weights: '1/x' }], drawn(decades, 4, (at) => 0.1 * Math.sqrt(at))],
  // No rule can weight a blank.
  [[CAUTIOUS], drawn([0, ...decades], 4, (at) => 0.01 + 0.03 * at)],
  [
    [{ ...CAUTIOUS, weights: null }, { weights: null }],
    { ...drawn(decades, 4, () => 0.1), weights: '1/x^2' },
  ],
  [[CAUTIOUS, { weights: '1/x^2' }], drawn(decades, 500, (at) => 0.03 * at)],
])('unequal scatter comes first, alone, and has the remedies %j', (methods, inputs) => {
  expect(warningsOf(inputs)).toMatchObject([{ code: 'UNEQUAL_SCATTER' }]);
  expect(warningsOf(inputs)[0].remedies.map(({ method }) => method)).toEqual(methods);
});

test('scatter that follows its weights is not warned of', () => {
  const inputs = drawn(decades, 4, (at) => 0.03 * at);
  expect([
    codesOf({ ...inputs, weights: '1/x^2' }),
    codesOf({ ...inputs, uy: inputs.x.map((at) => 0.03 * at) }),
  ]).toEqual([[], []]);
});

test('one wild reading at the top is an outlier, and not unequal scatter', () => {
  const inputs = drawn([1, 2, 4, 6, 8, 10], 3, () => 0.02);
  inputs.y[17] += 0.8;
  expect(codesOf(inputs)).toEqual(['SUSPECT_STANDARD']);
});

test.each([
  ['uneven-one-preparation', 55, 100],
  ['uneven-replicates', 0, 4],
])('%s is warned of in %d to %d per cent of calibrations', (name, least, most) => {
  const { warned } = simulate(
    furtherSituations.find((each) => each.name === name),
    'ordinary',
    400,
  );
  expect(warned >= least && warned <= most).toBe(true);
});

test.each([
  // With 3 degrees of freedom, χ² is below 0.0243 once in a thousand. Here it is 0.1/u².
  [2.02, []],
  [2.04, ['SHARED_ERROR_LIKELY']],
])('stated uncertainties of %d beside a scatter of 0.18 give %j', (u, codes) => {
  expect(codesOf({ x: five, y: tens, uy: five.map(() => u) })).toEqual(codes);
});

test('a covariance that is rescaled is warned of', () => {
  const inputs = structures['y-covariance'].draw([1, 2, 3, 5, 7, 9, 10], seededRandom(1));
  expect([codesOf(inputs), codesOf({ ...inputs, estimateScale: true })]).toEqual([
    [],
    ['SHARED_ERROR_LIKELY'],
  ]);
});

test.each([1e-6, 1, 1000])(
  'one count in the last digit is no outlier, but ten are, in units of %d',
  (unit) => {
    const withThird = (third) =>
      codesOf({ x: five, y: [124, 248, third, 496, 620].map((counts) => counts * unit) });
    expect([withThird(373), withThird(382)]).toEqual([[], ['SUSPECT_STANDARD']]);
  },
);
