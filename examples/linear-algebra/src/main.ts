import {
  add,
  addMatrices,
  approxEqual,
  dot,
  filled,
  formatMatrix,
  fromRows,
  generalizedLeastSquares,
  identity,
  l1Norm,
  l2Norm,
  multiplyElements,
  multiplyMatrices,
  multiplyMatrixElements,
  multiplyVectorMatrix,
  normalize,
  parseMatrix,
  randomMatrix,
  StreamingLeastSquares,
  sampleColumns,
  sampleRows,
  scale,
  seededRandom,
  stringifyMatrix,
  subtract,
  tryInverse,
  weightedLeastSquares,
  zeros,
  zerosLike,
} from '@polycal/linalg';

const show = (name: string, value: unknown): void =>
  console.log(
    `${name}:`,
    JSON.stringify(value, (_, entry) => (typeof entry === 'number' ? Number(entry.toPrecision(12)) : entry)),
  );

// Vectors: arrays, typed arrays and their views mix freely.
const v = Float64Array.of(9, 3, 4).subarray(1);
show('add', add(v, [1, 2]));
show('subtract', subtract(v, Float32Array.of(1, 2)));
show('scale', scale(v, 2));
show('element-wise product', multiplyElements(v, v));
show('dot', dot(v, [1, 2]));
show('zeros like', zerosLike(v));
show('norms', [l1Norm(v), l2Norm(v), l2Norm([3e200, 4e200])]);
show('normalize', normalize(v));
show('approximately equal', approxEqual([0.1 + 0.2], [0.3]));

// Matrices.
const a = fromRows([
  [1, 2, 3],
  [4, 5, 6],
]);
show('filled, zeros, identity', [filled(1, 2, 7), zeros(1, 2), identity(2)]);
show('2×3 plus 2×1', addMatrices(a, [[10], [20]]));
show('element-wise matrix product', multiplyMatrixElements(a, a));
show('matrix product', multiplyMatrices(a, a.transpose()));
show('scalar × vector × matrix', multiplyVectorMatrix([1, 1], a, 2));
show(
  'inverse',
  tryInverse([
    [2, 1, 1],
    [3, 2, 1],
    [2, 1, 2],
  ])
    ?.to2DArray()
    .map((row) => row.map((entry) => Number(entry.toFixed(12)))),
);
show(
  'singular',
  tryInverse([
    [0.1, 0.2, 0.3],
    [0.4, 0.5, 0.6],
    [0.7, 0.8, 0.9],
  ]) === undefined,
);
console.log(
  formatMatrix(
    [
      [1, -2.5],
      [1 / 3, 100],
    ],
    3,
  ),
);

// Seeded random matrices, JSON and sampling.
const random = seededRandom(1);
const large = randomMatrix(50, 100, random);
show(
  'exact through JSON',
  approxEqual(parseMatrix(stringifyMatrix(large)).to1DArray(), large.to1DArray(), 0),
);
show('different rows without replacement', new Set(sampleRows(large, 50, random).getColumn(0)).size);
show('columns with replacement', sampleColumns([[7]], 3, random, { replace: true }));

// Least squares: the mean of 1 and 4, weighted three ways.
const weighted = weightedLeastSquares([[1], [1]], [1, 4], [3, 1]);
show('weighted', [weighted.solution, weighted.covariance, weighted.condition]);
const correlated = generalizedLeastSquares(
  [[1], [1]],
  [1, 4],
  [
    [1, 0.5],
    [0.5, 1],
  ],
);
show('generalised', [correlated.solution, correlated.covariance]);
show(
  'streamed',
  new StreamingLeastSquares(1)
    .addRows([[1]], [1])
    .addRows([[1]], [4])
    .solve().solution,
);
