import { AbsUncertainty } from '@polycal/uncertainty';
import { describe, expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import { conformity, judged, specOf, Tolerance, worstOf } from '../src/index.ts';

/** The 97.5 % point of the normal distribution. */
const K = 1.959963984540054;
const HAIR = 1e-9;

describe.each([
  ['upper', 1],
  ['lower', -1],
])('at the %s limit', (side, sign) => {
  const verdictAt = (beyond, options) =>
    conformity({ value: sign * (10 + beyond), uncertainty: 1 }, { [side]: sign * 10, ...options }).verdict;

  test.each([
    [-K, 'pass', 'conditional-pass'],
    [0, 'conditional-pass', 'conditional-fail'],
    [K, 'conditional-fail', 'fail'],
  ])('the guarded rule changes at %d uncertainties, from %s to %s', (boundary, before, after) => {
    expect([verdictAt(boundary - HAIR), verdictAt(boundary + HAIR)]).toEqual([before, after]);
  });

  test('the simple rule changes at the limit, which is itself within', () => {
    expect([-HAIR, 0, HAIR].map((beyond) => verdictAt(beyond, { rule: 'simple' }))).toEqual([
      'pass',
      'pass',
      'fail',
    ]);
  });

  test('the guard is as wide as the coverage asks', () => {
    expect([0.95, 0.99].map((coverage) => verdictAt(-2.2, { coverage }))).toEqual([
      'pass',
      'conditional-pass',
    ]);
  });
});

test('an interval that is wider than the limits cannot pass', () => {
  expect(conformity({ value: 0, uncertainty: 1 }, { lower: -1, upper: 1 })).toEqual({
    verdict: 'conditional-pass',
    probability: expect.closeTo(0.682689492137, 10),
  });
});

test.each([-3, 0.5, 7])('with one degree of freedom, the probability below %d is that of Cauchy', (upper) => {
  const { probability } = conformity(new AbsUncertainty(0, 1, { dof: 1 }), { upper });
  expectClose(probability, 0.5 + Math.atan(upper) / Math.PI, 1e-10);
});

test('a result with uneven intervals is judged by its own distribution', () => {
  const logarithm = new AbsUncertainty(0, 0.5);
  const interval = (p) => ({
    low: Math.exp(logarithm.interval(p).low),
    high: Math.exp(logarithm.interval(p).high),
  });
  const result = { value: 1, uncertainty: 0.5, interval };
  expect(conformity(result, { upper: Math.exp(0.5) })).toEqual({
    verdict: 'conditional-pass',
    probability: expect.closeTo(0.841344746069, 8),
  });
  expect(conformity(result, { lower: 0.3 }).verdict).toBe('pass');
});

test('an exact value is certain to be on its side', () => {
  expect([1, 2, 3].map((value) => conformity({ value, uncertainty: 0 }, { upper: 2 }).probability)).toEqual([
    1, 1, 0,
  ]);
});

test.each([
  [{}],
  [{ lower: 2, upper: 1 }],
  [{ upper: Number.NaN }],
  [{ upper: '3' }],
  [{ upper: 1, rule: 'strict' }],
])('the limits %j are refused', (options) =>
  expect(codeOf(() => conformity({ value: 0, uncertainty: 1 }, options))).toBe('INVALID_OPTION'),
);

test('a result that is not a number is refused', () => {
  expect(codeOf(() => conformity({ value: Number.NaN, uncertainty: 1 }, { upper: 1 }))).toBe('NOT_FINITE');
});

test.each([
  ['0.1', 0.1],
  ['0.5%', 1],
  ['0.15+0.2%', 0.55],
  ['± 0.2 % + 0.15', 0.55],
  ['1e+1', 10],
])('the tolerance %s is %d at -200', (text, size) => expectClose(new Tolerance(text).at(-200), size, 1e-15));

test.each(['', '0', '-1', '0,1', '1+2', '1%+2%', '1 K'])('the tolerance "%s" is refused', (text) => {
  expect(codeOf(() => new Tolerance(text))).toBe('INVALID_OPTION');
});

test('either end of a specification may be empty, but not both', () => {
  expect([specOf('-1,'), specOf(',0.5')]).toMatchObject([
    { lower: -1, upper: undefined },
    { lower: undefined, upper: 0.5 },
  ]);
  for (const text of [',', '1', '0,5,1,5', '2,1', 'a,b'])
    expect(codeOf(() => specOf(text))).toBe('INVALID_OPTION');
});

test('a result in doubt does not pass the guarded rule, and one with no value has no verdict', () => {
  const verdictOf = (status, estimate) =>
    judged({ estimate, row: { status } }, { upper: 9 }).row.conformity?.verdict;
  const estimate = new AbsUncertainty(1, 0.1);
  expect([verdictOf('ok', estimate), verdictOf('extrapolated', estimate), verdictOf('out-of-range')]).toEqual(
    ['pass', 'conditional-pass', undefined],
  );
});

test('the worst verdict stands for several', () => {
  expect(worstOf(['pass', 'conditional-fail', 'conditional-pass'])).toBe('conditional-fail');
});
