import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import * as u from '../../src/index.ts';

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

test('type A and type B statements give their standard uncertainties', () => {
  const mean = u.fromObservations([1e9 + 1, 1e9 + 2, 1e9 + 3]);
  expectClose([mean.value, mean.variance, mean.dof], [1e9 + 2, 1 / 3, 2], 1e-15);
  expectClose(
    [u.rectangular(0, 1), u.triangular(0, 1), u.arcsine(0, 1), u.expanded(0, 1, 2)].map((x) => x.variance),
    [1 / 3, 1 / 6, 1 / 2, 1 / 4],
    1e-15,
  );
});
