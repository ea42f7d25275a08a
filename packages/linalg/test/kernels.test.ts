import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/expectations.ts';
import { seededRandom } from '../src/index.ts';
import { scalarKernels } from '../src/kernels/scalar.ts';
import { simdKernels } from '../src/kernels/simd.ts';

const twins = [scalarKernels, simdKernels()];
const uniform = (length, random, size = 1) => Float64Array.from({ length }, () => size * (2 * random() - 1));

test('both kernels fold rows into the same R, at any shape and scale', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 2, max: 14 }),
      fc.integer({ min: 40, max: 300 }),
      fc.constantFrom(1, 1, 1e-130, 1e-200, 1e130, 1e200),
      (seed, width, rows, size) => {
        const [scalar, simd] = twins.map((kernels) => {
          const random = seededRandom(seed);
          const r = new Float64Array(width * width);
          kernels.foldRows(r, width, uniform(width * rows, random, size), rows);
          kernels.foldChebyshevRows(
            r,
            width,
            { t: uniform(300, random), first: uniform(300, random, size), last: uniform(300, random, size) },
            rows,
          );
          return r;
        });
        expectClose(simd, scalar, 0, 1e-12 * size);
      },
    ),
  );
});

test('both kernels give the same Cholesky factor, or fail at the same row', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 110 }), fc.nat(220), (seed, size, broken) => {
      const a = uniform(size * size, seededRandom(seed)).map((entry, at) =>
        at % (size + 1) > 0 ? entry : at === broken * (size + 1) ? 0 : size + 1,
      );
      const [scalar, simd] = twins.map((kernels) => {
        const l = a.slice();
        return { failed: kernels.cholesky(l, size, 1e-14), l };
      });
      expect([scalar.failed, simd.failed]).toEqual([0, 1].map(() => (broken < size ? broken : -1)));
      if (broken >= size) expectClose(simd.l, scalar.l, 0, 1e-14);
    }),
  );
});
