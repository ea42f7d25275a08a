import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, expectClose } from '../../../tools/testing/expectations.ts';
import * as la from '../src/index.ts';

test.each([
  ['arrays', [3, -4]],
  ['Float64Array views', Float64Array.of(9, 3, -4, 9).subarray(1, 3)],
  ['Float32Array', Float32Array.of(3, -4)],
])('vector operations take %s and leave them alone', (_, v) => {
  expect([
    la.add(v, v),
    la.subtract(v, [1, 1]),
    la.scale(v, 2),
    la.multiplyElements(v, v),
    la.zerosLike(v),
  ]).toEqual([
    [6, -8],
    [2, -5],
    [6, -8],
    [9, 16],
    [0, 0],
  ]);
  expect([la.dot(v, v), la.l1Norm(v), la.l2Norm(v)]).toEqual([25, 7, 5]);
  expectClose(la.normalize(v), [0.6, -0.8], 1e-15);
  expect([...v]).toEqual([3, -4]);
});

test.each([1e-300, 1e-170, 1e200, 3e307])('norms and equality hold at scale %d', (k) => {
  expectClose(la.l2Norm([3 * k, 4 * k]), 5 * k, 1e-15);
  expectClose(la.normalize([3 * k, 4 * k]), [0.6, 0.8], 1e-15);
  expect([
    la.approxEqual([k], [k * (1 + 1e-14)]),
    la.approxEqual([k], [1.001 * k]),
    la.approxEqual([k], [Infinity]),
  ]).toEqual([true, false, false]);
});

test('sums broadcast and do not mutate', () => {
  const a = la.fromRows([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  expect(la.addMatrices(a, [[10], [20]]).to2DArray()).toEqual([
    [11, 12, 13],
    [24, 25, 26],
  ]);
  expect(la.multiplyMatrixElements(a, [[1, 0, 2]]).to2DArray()).toEqual([
    [1, 0, 6],
    [4, 0, 12],
  ]);
  expect(a.to1DArray()).toEqual([1, 2, 3, 4, 5, 6]);
});

test('products distribute, and an inverse multiplies back to the identity', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), (seed, n) => {
      const random = la.seededRandom(seed);
      const [a, b, c] = [0, 1, 2].map(() => la.randomMatrix(n, n, random, [-1, 1]));
      const sum = la.addMatrices(la.multiplyMatrices(a, b), la.multiplyMatrices(a, c));
      expectClose(la.multiplyMatrices(a, la.addMatrices(b, c)).to1DArray(), sum.to1DArray(), 0, 1e-14);
      const inverse = la.tryInverse(a);
      expectClose(
        la.multiplyMatrices(a, inverse).to1DArray(),
        la.identity(n).to1DArray(),
        0,
        1e-14 * inverse.norm(),
      );
    }),
  );
});

test('tryInverse judges singularity at any scale', () => {
  expect(
    la.tryInverse([
      [0.1, 0.2, 0.3],
      [0.4, 0.5, 0.6],
      [0.7, 0.8, 0.9],
    ]),
  ).toBeUndefined();
  expect(la.tryInverse(la.zeros(2, 2))).toBeUndefined();
  expectClose(
    la
      .tryInverse([
        [2e-17, 4e-17],
        [7e-17, 1e-17],
      ])
      .to1DArray(),
    [-1, 4, 7, -2].map((v) => (v * 1e17) / 26),
    1e-14,
  );
  expectClose(
    la
      .tryInverse([
        [1e-20, 0],
        [0, 1e20],
      ])
      .to1DArray(),
    [1e20, 0, 0, 1e-20],
    1e-15,
  );
});

test('JSON is exact, to the sign of zero', () => {
  const a = la.randomMatrix(50, 100, la.seededRandom(5), [-1e9, 1e9]).set(0, 0, -0).set(1, 1, 5e-324);
  expect(la.parseMatrix(la.stringifyMatrix(a)).to2DArray()).toEqual(a.to2DArray());
});

test('sampling is seeded, and repeats only with replacement', () => {
  const a = [[0], [1], [2], [3], [4]];
  const draw = (seed) => la.sampleRows(a, 5, la.seededRandom(seed)).to1DArray();
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1).toSorted()).toEqual([0, 1, 2, 3, 4]);
  const firsts = Array.from({ length: 2000 }, (_, seed) => draw(seed)[0]);
  for (const [row] of a) expectClose(firsts.filter((first) => first === row).length, 400, 0, 72);
  expect(new Set(la.sampleColumns([[7, 8]], 40, la.seededRandom(1), { replace: true }).to1DArray())).toEqual(
    new Set([7, 8]),
  );
});

test.each([
  ['SHAPE_MISMATCH', () => la.dot([1], [1, 2])],
  ['SHAPE_MISMATCH', () => la.fromRows([[1], [1, 2]])],
  ['SHAPE_MISMATCH', () => la.multiplyMatrices([[1, 2]], [[1, 2]])],
  ['SHAPE_MISMATCH', () => la.addMatrices(la.zeros(2, 3), la.zeros(2, 2))],
  ['SHAPE_MISMATCH', () => la.tryInverse([[1, 2]])],
  ['NOT_FINITE', () => la.stringifyMatrix([[Number.NaN]])],
  ['INVALID_JSON', () => la.parseMatrix('[[1,null]]')],
  ['INVALID_JSON', () => la.parseMatrix('[[1e999]]')],
  ['INVALID_ARGUMENT', () => la.normalize([0, 0])],
  ['INVALID_ARGUMENT', () => la.sampleRows([[1]], 2, Math.random)],
  ['INVALID_ARGUMENT', () => la.seededRandom(0.5)],
])('bad input %# is %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
