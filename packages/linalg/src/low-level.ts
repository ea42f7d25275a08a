// Unchecked building blocks on flat arrays. This entry never loads ml-matrix.
export { flatSymmetric } from './cholesky.ts';
export { DoubleDouble } from './double-double.ts';
export { choleskyInPlace, foldChebyshevRows, foldRows } from './kernels/index.ts';
export { instantiate, type Wasm } from './kernels/instantiate.ts';
export { type ChebyshevRows, chebyshevBlock } from './kernels/scalar.ts';
export { type Random, seededRandom } from './seeded-random.ts';
export { isSemidefinite, semidefiniteFactor } from './semidefinite.ts';
export { type MatrixLike, rowsOf } from './shape.ts';
export { type Eigenpair, symmetricEigen } from './symmetric-eigen.ts';
export {
  leadingInverse,
  leadingMisfit,
  leadingRank,
  leadingSolution,
  outerProductSum,
  solveLower,
  solveLowerTransposed,
} from './triangular.ts';
export { dot, l1Norm, l2Norm } from './vector.ts';
