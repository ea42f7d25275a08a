export type { MatrixLike } from '@polycal/linalg/low-level';
export { type BudgetEntry, budget } from './budget.ts';
export { type CorrelatedOptions, correlated } from './correlated.ts';
export { correlation, covariance } from './covariance.ts';
export { chiSquarePValue, chiSquareQuantile, coverageFactor, fPValue, tQuantile } from './distributions.ts';
export { UncertaintyError, type UncertaintyErrorCode } from './error.ts';
export { type FormatOptions, formatUncertainty } from './format.ts';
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
} from './functions.ts';
export { AbsUncertainty, type InputOptions, RelUncertainty } from './inputs.ts';
export { monteCarlo } from './monte-carlo.ts';
export { parseUncertainty } from './parse.ts';
export { type PropagateOptions, propagate } from './propagate.ts';
export type { MonteCarloOptions, MonteCarloResult } from './simulation.ts';
export { fromJointObservations, fromObservations } from './type-a.ts';
export { arcsine, expanded, rectangular, triangular } from './type-b.ts';
export { type Interval, type Operand, pow, Uncertainty, type UncertaintyLike } from './uncertainty.ts';
