import fc from 'fast-check';
import { CholeskyDecomposition, inverse, Matrix, QrDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import {
  cholesky,
  generalizedLeastSquares,
  randomMatrix,
  StreamingLeastSquares,
  seededRandom,
  weightedLeastSquares,
} from '../src/index.ts';
import { DoubleDouble, flatSymmetric, isSemidefinite, semidefiniteFactor } from '../src/low-level.ts';

const systems = fc
  .tuple(fc.nat(), fc.integer({ min: 1, max: 8 }), fc.integer({ min: 4, max: 600 }))
  .map(([seed, columns, extra]) => {
    const random = seededRandom(seed);
    const rows = columns + extra;
    return {
      a: randomMatrix(rows, columns, random, [-1, 1]),
      b: randomMatrix(rows, 1, random).to1DArray(),
      w: randomMatrix(rows, 1, random, [0.1, 9]).to1DArray(),
    };
  });

const positiveDefinite = (size, seed) => {
  const f = randomMatrix(size, size + 3, seededRandom(seed), [-1, 1]);
  return f.mmul(f.transpose());
};

test('weighted least squares agrees with the QR of ml-matrix', () => {
  fc.assert(
    fc.property(systems, ({ a, b, w }) => {
      const whitened = a.clone().mulColumnVector(w.map(Math.sqrt));
      const target = Matrix.columnVector(b).mulColumnVector(w.map(Math.sqrt));
      const expected = new QrDecomposition(whitened).solve(target);
      const result = weightedLeastSquares(a, b, w);
      expectClose(result.solution, expected.to1DArray(), 0, 1e-12);
      expectClose(result.covariance, inverse(whitened.transpose().mmul(whitened)).to2DArray(), 1e-10, 1e-13);
      expectClose(result.chiSquare, whitened.mmul(expected).sub(target).norm() ** 2, 1e-11);
      expect(result.dof).toBe(a.rows - a.columns);
    }),
  );
});

test('batches give the solution of all their rows, and a refused batch adds nothing', () => {
  fc.assert(
    fc.property(systems, ({ a, b }) => {
      const rows = a.to2DArray();
      const stream = new StreamingLeastSquares(a.columns).addRows(rows.slice(0, 3), b.slice(0, 3));
      expect(codeOf(() => stream.addRows(rows.slice(0, 2), [1, Number.NaN]))).toBe('NOT_FINITE');
      expectClose(
        stream.addRows(rows.slice(3), b.slice(3)).solve().solution,
        weightedLeastSquares(a, b).solution,
        0,
        1e-12,
      );
    }),
  );
});

test.each([1e-200, 1e-20, 1, 1e20, 1e200])(
  'rank and condition do not depend on a column scaled by %d',
  (k) => {
    const rows = [1, 2, 3, 4].map((x) => [1, k * x]);
    const result = weightedLeastSquares(rows, [3, 5, 7, 9]);
    expectClose(result.solution, [1, 2 / k], 1e-14);
    // The unit columns make an angle whose sine is 1/√6 and cosine √(5/6).
    expectClose(result.condition, (Math.sqrt(5) + 1) * (Math.sqrt(5 / 6) + 1), 1e-13);
    expect(
      codeOf(() =>
        weightedLeastSquares(
          [1, 2, 3, 4].map((x) => [0.1 * x, 1, k * (0.3 * x + 0.7)]),
          [1, 2, 3, 5],
        ),
      ),
    ).toBe('RANK_DEFICIENT');
  },
);

test('Cholesky agrees with ml-matrix', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 70 }), fc.nat(), (size, seed) => {
      const a = positiveDefinite(size, seed);
      expectClose(cholesky(a), new CholeskyDecomposition(a).lowerTriangularMatrix.to2DArray(), 0, 1e-11);
    }),
  );
});

test('Cholesky takes a one-ulp asymmetry and refuses what is not positive definite', () => {
  expectClose(
    cholesky([
      [4, 2],
      [2 + 4e-16, 5],
    ]),
    [
      [2, 0],
      [1, 2],
    ],
    1e-15,
  );
  for (const a of [
    [
      [1, 2],
      [2, 1],
    ],
    [
      [1, 1],
      [1, 1],
    ],
    [
      [1, 0],
      [0.5, 1],
    ],
    [[-1]],
  ]) {
    expect(codeOf(() => cholesky(a))).toBe('NOT_POSITIVE_DEFINITE');
  }
});

test('generalised least squares satisfies its normal equations', () => {
  const a = randomMatrix(12, 3, seededRandom(1));
  const b = randomMatrix(12, 1, seededRandom(2));
  const v = positiveDefinite(12, 3);
  const weighted = a.transpose().mmul(inverse(v));
  const result = generalizedLeastSquares(a, b.to1DArray(), v);
  expectClose(
    weighted.mmul(a).mmul(Matrix.columnVector(result.solution)).to1DArray(),
    weighted.mmul(b).to1DArray(),
    1e-11,
  );
  expectClose(result.covariance, inverse(weighted.mmul(a)).to2DArray(), 1e-10);
});

test('the factor of a singular covariance multiplies back, also when it was printed to six digits', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), fc.constantFrom(6, 17), (seed, rank, digits) => {
      const f = randomMatrix(8, rank, seededRandom(seed), [-1, 1]);
      const a = f
        .mmul(f.transpose())
        .to2DArray()
        .map((row) => row.map((entry) => Number(entry.toPrecision(digits))));
      const { entries } = flatSymmetric(a);
      expect(isSemidefinite(entries, 8)).toBe(true);
      const factor = new Matrix(semidefiniteFactor(entries, 8));
      expectClose(factor.mmul(factor.transpose()).to2DArray(), a, 0, digits === 6 ? 1e-3 : 1e-12);
    }),
  );
});

test('double-double products are exact for integers', () => {
  const product = new DoubleDouble(2 ** 53 - 1).mul(new DoubleDouble(2 ** 50 - 3));
  expect(BigInt(product.high) + BigInt(product.low)).toBe((2n ** 53n - 1n) * (2n ** 50n - 3n));
  expect(product.div(new DoubleDouble(2 ** 50 - 3))).toEqual(new DoubleDouble(2 ** 53 - 1));
});
