import { Constraint, LIMITS, PolyCalError, ProblemBuilder, type Stated } from '@polycal/fit';
import type { StandardPoint, StandardSelection } from '@polycal/table';
import type { CalibrationChoices } from './choices.ts';
import { type Matrices, matrixFor } from './matrices.ts';

export function builderOf(
  selection: StandardSelection,
  used: readonly StandardPoint[],
  matrices: Matrices,
  choices: CalibrationChoices,
): ProblemBuilder<Stated, Stated> {
  const { roles, points } = selection;
  const [covX, covY, covXY] = [matrices.covX, matrices.covY, matrices.covXY].map(
    (matrix) => matrix && matrixFor(matrix, points),
  );
  const bare = new ProblemBuilder(
    used.map(({ x }) => x),
    used.map(({ y }) => y),
  );
  if (choices.weights && roles.uy) {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The response has both weights and an uncertainty (${roles.uy.description}). Leave out --weights, or pass --uy none.`,
    );
  }
  let withY: ProblemBuilder<Stated, 'unset'> = bare;
  if (covY) withY = bare.withDependentCovariance(covY);
  else if (roles.uy) withY = bare.withDependentUncertainty(used.map(({ uy }) => uy ?? Number.NaN));
  else if (choices.weights) withY = bare.withWeights(choices.weights);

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
  if (choices.estimateScale) builder = builder.withEstimatedScale();
  if (choices.through) builder = builder.withConstraint(Constraint.throughPoint(...choices.through));
  if (choices.domain) builder = builder.withDomain(choices.domain);
  if (choices.score) builder = builder.withScoringStrategy(choices.score);
  return choices.allowNonMonotonic ? builder.allowNonMonotonic() : builder;
}
