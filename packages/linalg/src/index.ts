export { cholesky } from './cholesky.ts';
export { LinalgError, type LinalgErrorCode } from './error.ts';
export {
  generalizedLeastSquares,
  type LeastSquaresResult,
  StreamingLeastSquares,
  weightedLeastSquares,
} from './least-squares.ts';
export {
  addMatrices,
  filled,
  formatMatrix,
  fromRows,
  identity,
  multiplyMatrices,
  multiplyMatrixElements,
  multiplyVectorMatrix,
  zeros,
} from './matrix.ts';
export { parseMatrix, stringifyMatrix } from './matrix-json.ts';
export { randomMatrix, type SampleOptions, sampleColumns, sampleRows } from './sample.ts';
export { type Random, seededRandom } from './seeded-random.ts';
export type { MatrixLike } from './shape.ts';
export { tryInverse } from './try-inverse.ts';
export {
  add,
  approxEqual,
  dot,
  l1Norm,
  l2Norm,
  multiplyElements,
  normalize,
  scale,
  subtract,
  zerosLike,
} from './vector.ts';
