import { expect, test, vi } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import * as u from '../../src/index.ts';

const { AbsUncertainty, RelUncertainty } = u;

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
  const other = await import('../../src/index.ts');
  expect(other.AbsUncertainty).not.toBe(AbsUncertainty);
  const a = new AbsUncertainty(1, 3);
  expect(new other.AbsUncertainty(1, 4).add(a).uncertainty).toBe(5);
  expect(other.sum([a, a]).sub(a.mul(2)).uncertainty).toBe(0);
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

test('a chain of 100,000 sums, and one that doubles its paths 200 times, both resolve', () => {
  let total = new AbsUncertainty(0, 0);
  for (let i = 0; i < 100_000; i++) total = total.add(new AbsUncertainty(1, 1));
  expectClose([total.value, total.variance], [1e5, 1e5], 1e-14);
  let doubled = new AbsUncertainty(1, 1);
  for (let i = 0; i < 200; i++) doubled = doubled.add(doubled);
  expect(doubled.uncertainty).toBe(2 ** 200);
});
