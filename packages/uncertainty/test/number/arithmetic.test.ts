import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { AbsUncertainty, abs, covariance, fromJointObservations, sum } from '../../src/index.ts';

const [a, b] = [new AbsUncertainty(6, 0.3), new AbsUncertainty(-2, 0.4)];

test.each([
  ['a + b', () => a.add(b), 4, 1, 1],
  ['a − b', () => a.sub(b), 8, 1, -1],
  ['ab', () => a.mul(b), -12, -2, 6],
  ['a/b', () => a.div(b), -3, -0.5, -1.5],
  ['−a', () => a.neg(), -6, -1, 0],
  ['|b|', () => abs(b), 2, 0, -1],
  ['a + b + a + 1', () => sum([a, b, a, 1]), 11, 2, 1],
])('%s has its value, and its slope in each input', (_, compute, value, byA, byB) => {
  const result = compute();
  expectClose(
    [result.value, covariance(result, a) / 0.09, covariance(result, b) / 0.16],
    [value, byA, byB],
    1e-15,
  );
});

test('joint observations give their means, and the covariance of those', () => {
  // The deviations are −1, 0, 1 and −3, 1, 2, so their products sum to 2, 5 and 14.
  const [p, q] = fromJointObservations([
    [1, 2, 3],
    [7, 11, 12],
  ]);
  expectClose(
    [p.value, q.value, p.variance, covariance(p, q), q.variance],
    [2, 10, 2 / 6, 5 / 6, 14 / 6],
    1e-15,
  );
  expect(p.add(q).dof).toBeCloseTo(2, 12);
});

test('operators and Math refuse an uncertain number, which is still text where text will do', () => {
  for (const misuse of [() => a * 2, () => a < b, () => -a, () => Math.sqrt(a), () => Number(a)])
    expect(misuse).toThrow(/\.value.*\.mul/);
  expect([`${a}`, String(a), 'a = '.concat(a), [a].join()]).toEqual([
    '6.00 ± 0.30',
    '6.00 ± 0.30',
    'a = 6.00 ± 0.30',
    '6.00 ± 0.30',
  ]);
});
