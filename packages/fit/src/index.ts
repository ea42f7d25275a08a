export { type MatrixLike, type Random, seededRandom } from '@polycal/linalg/low-level';
export { type Basis, ChebyshevBuilder, type Domain, type PolynomialSeries, Series } from '@polycal/series';
export {
  AbsUncertainty,
  budget,
  correlated,
  correlation,
  covariance,
  type Interval,
  type MonteCarloOptions,
  type MonteCarloResult,
  RelUncertainty,
  Uncertainty,
  type UncertaintyLike,
} from '@polycal/uncertainty';
export type { Annotations, ExcludedStandard, Provenance, QuantityName, Sample } from './annotations.ts';
export { type BatchResult, BatchStatus } from './batch/result.ts';
export type { Candidate } from './candidates.ts';
export { Constraint, type ConstraintParts } from './constraint.ts';
export { type DetectionLimits, type DetectionOptions, detectionLimits } from './detection-limits.ts';
export type { Diagnostics, LackOfFit } from './diagnostics.ts';
export { type ErrorDetails, PolyCalError, type PolyCalErrorCode, type PolyCalResult } from './error.ts';
export { Estimate } from './estimate.ts';
export type { EvaluateOptions, StimulusOptions } from './evaluate.ts';
export { Fit } from './fit.ts';
export { LIMITS, type Limits } from './limits.ts';
export { checkByMonteCarlo, type MonteCarloCheck } from './monte-carlo.ts';
export type { PowerForm } from './power.ts';
export { Problem } from './problem.ts';
export { ProblemBuilder, type Stated } from './problem-builder.ts';
export type { CalibrationJSON, SavedData } from './saved/document.ts';
export type { OpenOptions } from './saved/open.ts';
export type { ScatterOptions } from './scatter.ts';
export { ScoringStrategy } from './scores.ts';
export type { Assumptions, Standards } from './standards.ts';
export type { Warning, WarningCode } from './warnings.ts';
export type { WeightRule } from './weight-rule.ts';
