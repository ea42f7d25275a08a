export { type MatrixLike, type Random, seededRandom } from '@polycal/linalg/low-level';
export { type Basis, ChebyshevBuilder, type Domain, type PolynomialSeries, Series } from '@polycal/series';
export type { BudgetEntry, Distribution, Operand } from '@polycal/uncertainty';
export {
  AbsUncertainty,
  budget,
  correlated,
  correlation,
  covariance,
  fromArchive,
  type Interval,
  type MonteCarloOptions,
  type MonteCarloResult,
  RelUncertainty,
  toArchive,
  Uncertainty,
  type UncertaintyLike,
} from '@polycal/uncertainty';
export type { DetectionLimits, DetectionOptions } from './assess/detection-limits.ts';
export type { Diagnostics } from './assess/diagnostics.ts';
export type { LackOfFit } from './assess/lack-of-fit.ts';
export type { MonteCarloCheck, MonteCarloCheckOptions } from './assess/monte-carlo.ts';
export { type BatchResult, BatchStatus } from './batch/result.ts';
export type { Caution } from './cautious/caution.ts';
export type { ScatterSize } from './cautious/components.ts';
export type { CandidateShape, ScatterShape } from './cautious/scatter-shape.ts';
export type { Definition } from './curve/definition.ts';
export type { LinkedCurve, LinkedStimuli } from './curve/linked-stimuli.ts';
export type { PowerForm } from './curve/power-form.ts';
export type { Assumptions, Standards } from './curve/standards.ts';
export type { Certificate, CertifiedError } from './define/certificate.ts';
export { defineCalibration } from './define/define-calibration.ts';
export type { Candidate } from './degree/candidates.ts';
export { ScoringStrategy } from './degree/scores.ts';
export type { EvaluateOptions, StimulusOptions } from './evaluate/options.ts';
export type { PredictionOptions } from './evaluate/prediction.ts';
export type { ScatterOptions } from './evaluate/reading-scatter.ts';
export { Replicates } from './evaluate/replicates.ts';
export type { Occasions } from './occasions/occasions.ts';
export type { PolyCalResult } from './outcome/attempt.ts';
export { type ErrorDetails, PolyCalError, type PolyCalErrorCode } from './outcome/error.ts';
export { Estimate } from './outcome/estimate.ts';
export { LIMITS, type Limits } from './outcome/limits.ts';
export type { Remedy } from './outcome/remedy.ts';
export type { BoundFormula, ResultFormula } from './outcome/result-formula.ts';
export type { Warning, WarningCode } from './outcome/warning.ts';
export { Constraint, type ConstraintParts } from './problem/constraint.ts';
export type { ErrorLink, ErrorOrigin } from './problem/data.ts';
export type { SharedErrorOptions } from './problem/shared-error-options.ts';
export type { WeightRule } from './problem/weight-rule.ts';
export type { Conversion, ConvertOptions } from './results/conversion.ts';
export { convertReading, convertSample } from './results/convert-reading.ts';
export { type ConvertEachOptions, convertEach, convertReadings } from './results/convert-readings.ts';
export type { FormulaColumns } from './results/formula-step.ts';
export { predictReading } from './results/predict-reading.ts';
export { type ReadBack, type ReadBackRow, readBack } from './results/read-back.ts';
export type { Measured, Result, ResultStatus, Side } from './results/result.ts';
export { parseReading } from './results/typed-reading.ts';
export type { Conversions, ResultRow } from './results/views.ts';
export type {
  Acceptance,
  Annotations,
  ChainLink,
  Control,
  ExcludedStandard,
  NamedQuantity,
  Pattern,
  Provenance,
  QuantityName,
  Sample,
} from './saved/annotations.ts';
export type { CalibrationJSON, SavedData, SavedSharedError } from './saved/document.ts';
export type { OpenOptions } from './saved/open.ts';
export type { ScatterFormula } from './scatter/formula.ts';
export { checkByMonteCarlo } from './surface/check-by-monte-carlo.ts';
export { detectionLimits } from './surface/detection-limits.ts';
export { Fit } from './surface/fit.ts';
export { type Line, nearestLine } from './surface/nearest-line.ts';
export { type Precision, precisionOf } from './surface/precision.ts';
export { Problem } from './surface/problem.ts';
export { ProblemBuilder, type Stated } from './surface/problem-builder.ts';
export { refit } from './surface/refit.ts';
export { scatterFormulaOf } from './surface/scatter-formula.ts';
export { withWarnings } from './surface/with-warnings.ts';
export type { Transform, TransformName, Transforms } from './transform/transform.ts';
