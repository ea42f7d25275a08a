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
          const some = (make) => (random() < 0.5 ? make() : undefined);
          const [x, target] = [uniform(310, random), uniform(310, random, size)];
          const [shifts, sigma] = [some(() => uniform(310, random, 1e-3)), some(() => x.map((at) => 2 + at))];
          const factor = size === 1 ? some(() => uniform(310, random)) : uniform(310, random, size);
          kernels.foldChebyshevRows(
            r,
            width,
            { x, shifts, low: -1.1, high: 1.2, factor, target, offset: size, sigma },
            3,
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
