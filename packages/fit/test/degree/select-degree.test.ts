import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { ProblemBuilder } from '../../src/index.ts';

// Orthogonal polynomials on seven points: adding c times one of them adds exactly c² to χ² until its degree is reached.
const x = [-3, -2, -1, 0, 1, 2, 3];
const unit = (v) => v.map((entry) => entry / Math.hypot(...v));
const terms = [
  [5, 0, -3, -4, -3, 0, 5],
  [-1, 1, 1, 0, -1, -1, 1],
  [3, -7, 1, 6, 1, -7, 3],
  [-1, 4, -5, 0, 5, -4, 1],
  [1, -6, 15, -20, 15, -6, 1],
].map(unit);
const builder = (squares, slope = 100) =>
  new ProblemBuilder(
    x,
    x.map(
      (at, i) => slope * at + squares.reduce((sum, square, k) => sum + Math.sqrt(square) * terms[k][i], 0),
    ),
  );
const stated = (squares, strategy = 'auto') =>
  builder(squares).withDependentUncertainty(1).withScoringStrategy(strategy).build().solve();
const outcome = (fit) => [
  fit.degree,
  ...fit.warnings.map(({ code }) => code).filter((code) => code !== 'SUSPECT_STANDARD'),
];

test('scores follow their formulas', () => {
  const [line, , , , quintic] = stated([3, 0, 0, 0, 2]).candidates;
  expectClose(
    [line.chiSquare, line.aic, line.aicc, line.bic, line.rmsr],
    [5, 9, 12, 5 + 2 * Math.log(7), 1],
    1e-11,
  );
  expect([quintic.dof, quintic.aicc]).toEqual([1, null]);
  expectClose(builder([3, 0, 0, 0, 2]).build().solve().candidates[0].aic, 7 * Math.log(5 / 7) + 4, 1e-11);
});

test.each([
  ['aic', 2],
  ['bic', 2],
  ['aicc', 1],
  ['chi-square', 1],
  ['auto', 1],
])('%s weighs a modest term as it should', (strategy, degree) => {
  expect(stated([3, 0, 0, 0, 2], strategy).degree).toBe(degree);
});

test('auto finds a quadratic in four points, where AICc cannot', () => {
  const four = new ProblemBuilder([0, 1, 2, 3], [0, 1.501, 3.999, 7.5]);
  expect([four, four.withDependentUncertainty(0.002)].map((b) => b.build().solve().degree)).toEqual([2, 2]);
  expect(four.withScoringStrategy('aicc').build().solve().degree).toBe(1);
});

test('doubts are warned of', () => {
  expect(outcome(stated([5, 0, 0, 0, 8]))).toEqual([2, 'DEGREE_UNCERTAIN']);
  expect(outcome(stated([1, 1, 1, 1, 50]))).toEqual([1, 'CHI_SQUARE_FAILED']);
  expect(outcome(builder([1000, 4, 0, 0, 1]).build().solve())).toEqual([2, 'DEGREE_UNCERTAIN']);
  expect(outcome(builder([1000, 10, 0, 0, 0.8]).build().solve())).toEqual([3]);
});

test('rounded readings that happen to lie on a cubic get the line', () => {
  const five = new ProblemBuilder([0, 1, 2, 3, 4], [1, 3.1, 5, 6.9, 9]);
  for (const each of [five, five.withDependentUncertainty(0.1)])
    expect(outcome(each.build().solve())).toEqual([1]);
});

test('an exact curve wins with two levels to spare', () => {
  const six = [0, 1, 2, 3, 4, 5];
  const fit = new ProblemBuilder(
    six,
    six.map((at) => 30 * at + (at - 2.5) ** 3),
  )
    .build()
    .solve();
  expect([fit.degree, fit.candidates[2].reason]).toEqual([
    3,
    'the lowest degree that reproduces the data to rounding',
  ]);
});

test.each([0, 1e-4])('duplicates that differ by %d do not take the curve through every level', (gap) => {
  const means = [0.102, 0.199, 0.303, 0.398, 0.501, 0.602];
  const twice = new ProblemBuilder(
    means.flatMap((_, i) => [i + 1, i + 1]),
    means.flatMap((y) => [y - gap, y + gap]),
  );
  const fit = twice.build().solve();
  expect(outcome(fit).slice(0, 2)).toEqual([1, 'REPLICATES_NOT_INDEPENDENT']);
  expect(fit.candidates.at(-1).reason).toBe('leaves no level spare');
  for (const strategy of ['auto', 'chi-square', 'aicc'])
    expect(twice.withDependentUncertainty(0.002).withScoringStrategy(strategy).build().solve().degree).toBe(
      1,
    );
});

test('identical duplicates at three levels get a line, not a parabola with no uncertainty', () => {
  expect(new ProblemBuilder([1, 1, 2, 2, 3, 3], [1, 1, 2.1, 2.1, 3, 3]).build().solve().degree).toBe(1);
});

test.each([
  // The 5 % point of F(1, 4) is 7.71, and the 1 % point of F(2, 3) is 30.8.
  [[7.8, 0, 0, 0, 4], 2],
  [[7.6, 0, 0, 0, 4], 1],
  [[0, 62, 0, 0, 3], 3],
  [[0, 61, 0, 0, 3], 1],
])('a cautious fit climbs the squares %j to degree %i', (squares, degree) => {
  expect(
    builder(squares)
      .withWeights(x.map(() => 1))
      .cautious()
      .build()
      .solve().degree,
  ).toBe(degree);
});

test('a cautious fit gives up a curve that turns over, with a warning', () => {
  const turning = builder([84, 0, 0, 0, 0.01], 5)
    .withWeights(x.map(() => 1))
    .cautious();
  expect(outcome(turning.build().solve()).slice(0, 2)).toEqual([1, 'NON_MONOTONIC']);
  expect(turning.allowNonMonotonic().build().solve().degree).toBe(2);
});

test('a better curve that turns over loses, with a warning, unless it is allowed', () => {
  const turning = builder([84, 0, 0, 0, 0.01], 5);
  const fit = turning.build().solve();
  expect(outcome(fit)).toContain('NON_MONOTONIC');
  expect([fit.degree, fit.candidates[1].reason]).toEqual([1, 'not monotonic']);
  expect(outcome(turning.allowNonMonotonic().build().solve())).toEqual([2, 'NON_MONOTONIC']);
});

test.each([0, 1e7])('exact data offset by %d get the lowest degree that reproduces them', (offset) => {
  const stimuli = Array.from({ length: 3000 }, (_, i) => 1000 + i / 1000);
  const cubic = stimuli.map((_, i) => offset + i / 1000 + 0.01 * (i / 1000) ** 3);
  expect(new ProblemBuilder(stimuli, cubic).build().solve().degree).toBe(3);
});
