import {
  Constraint,
  type Fit,
  LIMITS,
  PolyCalError,
  ProblemBuilder,
  type Provenance,
  type ScoringStrategy,
  type Stated,
  type WeightRule,
} from '@polycal/fit';
import type { StandardPoint, StandardSelection } from '@polycal/table';
import { type Matrices, matrixFor } from './matrices.ts';

/** How to fit: the command's flags, or the workbench's controls. */
export interface FitSettings {
  readonly weights?: WeightRule;
  readonly estimateScale?: boolean;
  readonly degree?: number;
  readonly maxDegree?: number;
  readonly score?: ScoringStrategy;
  readonly through?: readonly [number, number];
  readonly domain?: readonly [number, number];
  readonly allowNonMonotonic?: boolean;
}

function builderOf(
  selection: StandardSelection,
  used: readonly StandardPoint[],
  matrices: Matrices,
  settings: FitSettings,
): ProblemBuilder<Stated, Stated> {
  const { roles, points } = selection;
  const [covX, covY, covXY] = [matrices.covX, matrices.covY, matrices.covXY].map(
    (matrix) => matrix && matrixFor(matrix, points),
  );
  const bare = new ProblemBuilder(
    used.map(({ x }) => x),
    used.map(({ y }) => y),
  );
  if (settings.weights && roles.uy) {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The response has both weights and an uncertainty (${roles.uy.description}). Leave out --weights, or pass --uy none.`,
    );
  }
  let withY: ProblemBuilder<Stated, 'unset'> = bare;
  if (covY) withY = bare.withDependentCovariance(covY);
  else if (roles.uy) withY = bare.withDependentUncertainty(used.map(({ uy }) => uy ?? Number.NaN));
  else if (settings.weights) withY = bare.withWeights(settings.weights);

  let builder: ProblemBuilder<Stated, Stated> = withY;
  if (covX) builder = withY.withIndependentCovariance(covX);
  else if (roles.ux && roles.y.length > 1) {
    // Replicates in one row are readings of one standard, so they share the error of its stimulus.
    if (used.length > LIMITS.correlatedPoints) {
      throw new PolyCalError(
        'LIMIT_EXCEEDED',
        `Replicate columns with an uncertain stimulus are correlated, and ${used.length} such points are above the limit of ${LIMITS.correlatedPoints}. Fit fewer.`,
      );
    }
    const shared = used.map((a) => used.map((b) => (a.row === b.row ? (a.ux ?? 0) ** 2 : 0)));
    builder = withY.withIndependentCovariance(shared);
  } else if (roles.ux) builder = withY.withIndependentUncertainty(used.map(({ ux }) => ux ?? Number.NaN));

  if (covXY) builder = builder.withCrossCovariance(covXY);
  if (settings.estimateScale) builder = builder.withEstimatedScale();
  if (settings.through) builder = builder.withConstraint(Constraint.throughPoint(...settings.through));
  if (settings.domain) builder = builder.withDomain(settings.domain);
  if (settings.score) builder = builder.withScoringStrategy(settings.score);
  return settings.allowNonMonotonic ? builder.allowNonMonotonic() : builder;
}

/** Fits the selected standards, and keeps with the fit all that its report needs. An error about a point names its line. */
export function calibrate(
  selection: StandardSelection,
  settings: FitSettings,
  provenance: Provenance,
  matrices: Matrices = {},
): Fit {
  const { roles, points, samples, notes, warnings } = selection;
  const used = points.filter(({ excluded }) => !excluded);
  let fit: Fit;
  try {
    const problem = builderOf(selection, used, matrices, settings).build();
    fit =
      settings.degree === undefined
        ? problem.solve(settings.maxDegree)
        : problem.solveDegree(settings.degree);
  } catch (error) {
    if (!(error instanceof PolyCalError) || error.index === undefined) throw error;
    const { source, row } = used[error.index];
    throw new PolyCalError(error.code, `Line ${source.line} (row ${row}): ${error.message}`, {
      index: error.index,
    });
  }
  const [response] = roles.y;
  return fit.annotate({
    stimulus: { name: roles.x.name || undefined, unit: roles.x.unit },
    response: { name: (roles.y.length === 1 && response.name) || undefined, unit: response.unit },
    labels: roles.label && used.map(({ label }) => label),
    rows: used.map(({ row }) => row),
    excluded: points
      .filter(({ excluded }) => excluded)
      .map(({ x, y, row, label }) => ({ x, y, row, label: label || undefined })),
    samples,
    provenance: { ...provenance, notes: [...warnings, ...notes] },
  });
}
