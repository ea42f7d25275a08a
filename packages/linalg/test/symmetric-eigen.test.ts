import fc from 'fast-check';
import { test } from 'vitest';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { dot, symmetricEigen } from '../src/low-level.ts';

const matrices = fc
  .integer({ min: 1, max: 8 })
  .chain((n) =>
    fc.array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: n, maxLength: n }), {
      minLength: n,
      maxLength: n,
    }),
  )
  .map((rows) => rows.map((row, i) => row.map((entry, j) => entry + rows[j][i])));

test('the eigenvectors are orthonormal, and the matrix stretches each by its eigenvalue', () => {
  fc.assert(
    fc.property(matrices, (matrix) => {
      const pairs = symmetricEigen(matrix);
      for (const pair of pairs) {
        const { value, vector } = pair;
        expectClose(
          matrix.map((row) => dot(row, vector)),
          vector.map((entry) => value * entry),
          0,
          1e-12,
        );
        expectClose(
          pairs.map((other) => dot(other.vector, vector)),
          pairs.map((other) => Number(other === pair)),
          0,
          1e-14,
        );
      }
    }),
  );
});
