import stdlibT from '@stdlib/stats-base-dists-t-quantile';
import cephes from 'cephes';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../../tools/testing/expectations.ts';
import {
  chiSquarePValue,
  chiSquareQuantile,
  coverageFactor,
  fPValue,
  fQuantile,
  tQuantile,
} from '../../src/index.ts';

// As a module, cephes compiles itself after it has been imported.
await cephes.compiled;

const probabilities = [1e-9, 0.001, 0.025, 0.3, 0.6, 0.95, 0.975, 0.9999];

test.each([0.7, 1, 2, 2.5, 7, 16.752, 100, 1999, 2001, 1e5])(
  't quantiles at %d degrees of freedom match @stdlib',
  (dof) => {
    expectClose(
      probabilities.map((p) => tQuantile(p, dof)),
      probabilities.map((p) => stdlibT(p, dof)),
      1e-11,
    );
  },
);

test.each([1, 2, 5, 30, 2000, 20000])('χ² at %d degrees of freedom matches cephes', (dof) => {
  for (const p of probabilities.slice(1)) {
    const quantile = chiSquareQuantile(p, dof);
    expectClose(
      [1 - p, chiSquarePValue(quantile, dof)],
      [0, 1].map(() => cephes.chdtrc(dof, quantile)),
      1e-9,
    );
  }
});

test('closed forms and known values hold', () => {
  expectClose(coverageFactor(0.95), 1.959963984540054, 1e-15);
  expectClose(tQuantile(0.9, 1), Math.tan(0.4 * Math.PI), 1e-14);
  expectClose(chiSquareQuantile(0.95, 2000), 2105.154, 0, 5e-4);
  expectClose(chiSquarePValue(900, 2), Math.exp(-450), 1e-12);
  expectClose(chiSquarePValue(chiSquareQuantile(0.95, 1e7), 1e7), 0.05, 1e-10);
  expectClose(fPValue(3, 2, 9), (1 + 6 / 9) ** -4.5, 1e-14);
  expectClose(fPValue(stdlibT(0.975, 11) ** 2, 1, 11), 0.05, 1e-13);
});

test('a percentage is not a probability', () => {
  expect([codeOf(() => coverageFactor(95)), codeOf(() => tQuantile(0.9, 0))]).toEqual([
    'INVALID_OPTION',
    'INVALID_OPTION',
  ]);
});

test.each([1, 3.5, 40])('a quantile of F with %d degrees of freedom below has its closed form', (dof) => {
  expectClose(fQuantile(0.95, 2, dof), (dof / 2) * (0.05 ** (-2 / dof) - 1), 1e-10);
  expectClose(fQuantile(0.95, 1, dof), tQuantile(0.975, dof) ** 2, 1e-10);
});
