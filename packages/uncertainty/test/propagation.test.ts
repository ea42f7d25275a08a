import { expect, test, vi } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import * as u from '../src/index.ts';

const { AbsUncertainty, RelUncertainty } = u;
const functions = { ...u };

test('results remember their inputs', () => {
  const a = new AbsUncertainty(3.7, 0.1).mul(new RelUncertainty(-2, 0.05));
  expect([a.sub(a).value, a.sub(a).uncertainty, a.div(a).uncertainty]).toEqual([0, 0, 0]);
  expectClose(a.relative, Math.hypot(0.1 / 3.7, 0.05), 1e-15);
  expectClose(a.mul(a).sub(a.pow(2)).uncertainty, 0, 0, 1e-15);
  expect(RelUncertainty.from(a)).toBeInstanceOf(RelUncertainty);
  expect(AbsUncertainty.from(RelUncertainty.from(a)).sub(a).uncertainty).toBe(0);
  expect(Object.isFrozen(a)).toBe(true);
});

test('values from a second copy of the package stay correlated', async () => {
  vi.resetModules();
  const other = await import('../src/index.ts');
  expect(other.AbsUncertainty).not.toBe(AbsUncertainty);
  const a = new AbsUncertainty(1, 3);
  expect(new other.AbsUncertainty(1, 4).add(a).uncertainty).toBe(5);
  expect(other.sum([a, a]).sub(a.mul(2)).uncertainty).toBe(0);
});

test.each(
  'sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs'.split(
    ' ',
  ),
)('%s has the slope of its namesake in Math', (name) => {
  const x = new AbsUncertainty(name === 'acosh' ? 1.6 : 0.6, 0.01);
  expect(functions[name](x).value).toBe(Math[name](x.value));
  expectClose(functions[name](x).sub(u.propagate(Math[name], [x])).uncertainty, 0, 0, 1e-11);
});

test.each(['pow', 'atan2', 'hypot', 'min', 'max'])('%s has the slopes of its namesake in Math', (name) => {
  const inputs = [new AbsUncertainty(1.6, 0.01), new AbsUncertainty(0.7, 0.02)];
  expectClose(functions[name](...inputs).sub(u.propagate(Math[name], inputs)).uncertainty, 0, 0, 1e-11);
});

test('propagate follows the uncertainty, not the size of the value', () => {
  expectClose(u.propagate((t) => Math.sin(t - 1e6), [new AbsUncertainty(1e6, 0.01)]).uncertainty, 0.01, 1e-8);
  expectClose(u.propagate(Math.log, [new AbsUncertainty(1e-20, 3e-20)]).uncertainty, 3, 1e-8);
});

test('correlated inputs have their covariance and count as one component', () => {
  const [a, b] = u.correlated(
    [1, 2],
    [
      [4, 3],
      [3, 9],
    ],
    { dof: 5, labels: ['a', 'b'] },
  );
  expectClose([u.covariance(a, b), u.correlation(a, b), a.sub(b).variance], [3, 0.5, 7], 1e-15);
  expect(a.add(b).dof).toBe(5);
  expectClose(
    u.budget(a.add(b)).map(({ share }) => share),
    [12 / 19, 7 / 19],
    1e-15,
  );
  const [c, d] = u.correlated(
    [1, 2],
    [
      [1e-40, 1],
      [1, 1e40],
    ],
  );
  expectClose(u.correlation(c, d), 1, 1e-15);
});

test('Welch–Satterthwaite gives fractional degrees of freedom', () => {
  const total = new AbsUncertainty(0, 1, { dof: 3, label: 'small' }).add(
    new AbsUncertainty(0, 1, { dof: 7 }).mul(2),
  );
  expectClose(total.dof, 25 / (1 / 3 + 16 / 7), 1e-14);
  expect(u.budget(total)).toMatchObject([
    { contribution: 2, sensitivity: 2 },
    { label: 'small', contribution: 1, dof: 3 },
  ]);
});

test('type A and type B statements give their standard uncertainties', () => {
  const mean = u.fromObservations([1e9 + 1, 1e9 + 2, 1e9 + 3]);
  expectClose([mean.value, mean.variance, mean.dof], [1e9 + 2, 1 / 3, 2], 1e-15);
  expectClose(
    [u.rectangular(0, 1), u.triangular(0, 1), u.arcsine(0, 1), u.expanded(0, 1, 2)].map((x) => x.variance),
    [1 / 3, 1 / 6, 1 / 2, 1 / 4],
    1e-15,
  );
});

test('a chain of 100,000 sums, and one that doubles its paths 200 times, both resolve', () => {
  let total = new AbsUncertainty(0, 0);
  for (let i = 0; i < 100_000; i++) total = total.add(new AbsUncertainty(1, 1));
  expectClose([total.value, total.variance], [1e5, 1e5], 1e-14);
  let doubled = new AbsUncertainty(1, 1);
  for (let i = 0; i < 200; i++) doubled = doubled.add(doubled);
  expect(doubled.uncertainty).toBe(2 ** 200);
});

test('Monte Carlo draws each shape, keeps correlations, and is seeded', () => {
  const end = (input) => u.monteCarlo((x) => x, [input]).interval().high;
  expectClose(
    [u.rectangular(0, 1), u.triangular(0, 1), u.arcsine(0, 1)].map(end),
    [0.95, 1 - Math.sqrt(0.05), Math.sin(0.475 * Math.PI)],
    0,
    0.01,
  );
  expectClose(end(new AbsUncertainty(0, 1, { dof: 4 })), 2.776, 0, 0.06);
  const a = new AbsUncertainty(0, 1);
  expect(u.monteCarlo((p, q) => p - q, [a, a]).uncertainty).toBe(0);
  expect(end(a)).toBe(end(a));
  expect(u.monteCarlo((x) => 2 * x, [a], { seed: 7 }).confirms(a.mul(2))).toBe(true);
  expect(u.monteCarlo(Math.exp, [a]).confirms(u.exp(a))).toBe(false);
});

test.each([
  ['INVALID_UNCERTAINTY', () => new AbsUncertainty(1, -1)],
  ['NOT_FINITE', () => new AbsUncertainty('1', 1)],
  ['ZERO_VALUE', () => new RelUncertainty(0, 0.1)],
  ['ZERO_VALUE', () => new AbsUncertainty(0, 1).relative],
  ['NOT_FINITE', () => u.sqrt(new AbsUncertainty(0, 1))],
  ['NOT_FINITE', () => new AbsUncertainty(1, 1).div(0)],
  [
    'INVALID_COVARIANCE',
    () =>
      u.correlated(
        [0, 0, 0],
        [
          [1, 0.9, 0.9],
          [0.9, 1, -0.9],
          [0.9, -0.9, 1],
        ],
      ),
  ],
  [
    'INVALID_COVARIANCE',
    () =>
      u.correlated(
        [0, 0],
        [
          [0, 1e-30],
          [1e-30, 1],
        ],
      ),
  ],
  ['TOO_FEW_POINTS', () => u.fromObservations([1])],
  ['LIMIT_EXCEEDED', () => u.monteCarlo(() => 0, [], { trials: 1e12 })],
])('bad input %# is %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
