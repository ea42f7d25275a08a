export type { MatrixLike } from '@polycal/linalg/low-level';
export type { ArchivedInput, ArchivedLink, ArchivedResult, ArchiveJSON } from './archive/document.ts';
export { fromArchive } from './archive/from-archive.ts';
export { toArchive } from './archive/to-archive.ts';
export {
  chiSquarePValue,
  chiSquareQuantile,
  coverageFactor,
  fPValue,
  fQuantile,
  tQuantile,
} from './distributions/quantiles.ts';
export type { Shape as Distribution } from './distributions/variates.ts';
export { type CorrelatedOptions, correlated } from './inputs/correlated.ts';
export { AbsUncertainty, type InputOptions, RelUncertainty } from './inputs/inputs.ts';
export { parseUncertainty } from './inputs/parse.ts';
export { fromJointObservations, fromObservations } from './inputs/type-a.ts';
export { arcsine, expanded, rectangular, triangular } from './inputs/type-b.ts';
export type { Doubt } from './lineage/lineage.ts';
export { monteCarlo } from './monte-carlo/monte-carlo.ts';
export type { MonteCarloOptions, MonteCarloResult } from './monte-carlo/simulation.ts';
export { type FormatOptions, formatUncertainty } from './number/format.ts';
export type { Operand, UncertaintyLike } from './number/operand.ts';
export { type Interval, pow, Uncertainty } from './number/uncertainty.ts';
export { UncertaintyError, type UncertaintyErrorCode } from './outcome/error.ts';
export { type BudgetEntry, type BudgetOptions, budget } from './propagation/budget.ts';
export { correlation, covariance } from './propagation/covariance.ts';
export {
  abs,
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  log,
  log1p,
  log2,
  log10,
  max,
  min,
  sin,
  sinh,
  sqrt,
  sum,
  tan,
  tanh,
} from './propagation/functions.ts';
export { type PropagateOptions, propagate } from './propagation/propagate.ts';
