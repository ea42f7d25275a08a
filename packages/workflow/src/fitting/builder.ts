import type { SharedErrorOptions } from '@polycal/fit';
import { Constraint, LIMITS, PolyCalError, ProblemBuilder, type Stated } from '@polycal/fit';
import type { Roles, StandardPoint, StandardSelection, UncertaintySource } from '@polycal/table';
import type { CalibrationChoices } from '../options/choices.ts';
import { groupsIn, replicateColumnsOf } from '../structure/columns.ts';
import { type Matrices, matrixFor } from './matrices.ts';
import type { ReferencedPoint } from './reference.ts';

/** The standards in use, with all that is said of them. */
interface Statement {
  readonly roles: Roles;
  readonly used: readonly StandardPoint[];
  readonly choices: CalibrationChoices;
}

function withResponseErrors(
  builder: ProblemBuilder,
  { roles, used, choices }: Statement,
  covariance: number[][] | undefined,
): ProblemBuilder<Stated, 'unset'> {
  const { uy } = roles;
  if (choices.weights && uy) {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The response has both weights and an uncertainty (${uy.description}).`,
      {
        remedies: [
          { method: { weights: null }, reason: 'The uncertainty may be kept.' },
          { method: { uy: 'none' }, reason: 'Or the weights may.' },
        ],
      },
    );
  }
  if (covariance) return builder.withDependentCovariance(covariance);
  if (!uy) return choices.weights ? builder.withWeights(choices.weights) : builder;
  const fractions = choices.cautious ? used.flatMap(({ source }) => uy.fractionAt?.(source) ?? []) : [];
  return fractions.length === used.length
    ? builder.withDependentRelativeUncertainty(fractions)
    : builder.withDependentUncertainty(used.map((point) => point.uy ?? Number.NaN));
}

function withStimulusErrors(
  builder: ProblemBuilder<Stated, 'unset'>,
  { roles, used, choices }: Statement,
  covariance: number[][] | undefined,
): ProblemBuilder<Stated, Stated> {
  if (covariance) return builder.withIndependentCovariance(covariance);
  // The uncertainty of a reference's readings is in the stimuli that it gave.
  if (!roles.ux || choices.reference) return builder;
  if (roles.y.length === 1) return builder.withIndependentUncertainty(used.map(({ ux }) => ux ?? Number.NaN));
  // Replicates in one row are readings of one standard, so they share the error of its stimulus.
  if (used.length > LIMITS.correlatedPoints) {
    throw new PolyCalError(
      'LIMIT_EXCEEDED',
      `Replicate columns with an uncertain stimulus are correlated, and ${used.length} such points are above the limit of ${LIMITS.correlatedPoints}. Fit fewer.`,
    );
  }
  return builder.withIndependentCovariance(
    used.map((a) => used.map((b) => (a.row === b.row ? (a.ux ?? 0) ** 2 : 0))),
  );
}

/** A named error that is a constant or a percentage is stated as that one quantity, so that a budget gives its own size. */
function statementOf(
  source: UncertaintySource,
  effects: number[],
  [first]: readonly StandardPoint[],
): [number | number[], SharedErrorOptions] {
  const options = { label: source.name, distribution: source.distribution };
  const size = (source.name ?? source.distribution) && !source.column && first && source.at(first.source, 1);
  return size
    ? [size, { ...options, sensitivities: effects.map((effect) => effect / size) }]
    : [effects, options];
}

function withSharedErrors(
  start: ProblemBuilder<Stated, Stated>,
  { roles, used }: Statement,
): ProblemBuilder<Stated, Stated> {
  const { sharedUx = [], sharedUy = [] } = roles;
  return [...sharedUx, ...sharedUy].reduce((builder, source, k) => {
    const effects = used.map(({ shared }) => shared?.[k] ?? Number.NaN);
    const [u, options] = statementOf(source, effects, used);
    return k < sharedUx.length
      ? builder.withIndependentSharedError(u, options)
      : builder.withDependentSharedError(u, options);
  }, start);
}

export function builderOf(
  { roles, points }: StandardSelection,
  used: readonly ReferencedPoint[],
  matrices: Matrices,
  choices: CalibrationChoices,
): ProblemBuilder<Stated, Stated> {
  const statement = { roles, used, choices };
  const divisors = used.map(({ internalStandard = 1 }) => internalStandard);
  const [covX, ofReadings, crossed] = [matrices.covX, matrices.covY, matrices.covXY].map(
    (matrix) => matrix && matrixFor(matrix, points),
  );
  // A matrix is of the responses as they were read, so it is divided as they are.
  const covY = ofReadings?.map((row, i) => row.map((entry, j) => entry / (divisors[i] * divisors[j])));
  const covXY = crossed?.map((row) => row.map((entry, j) => entry / divisors[j]));
  const bare = new ProblemBuilder(
    used.map(({ x, stimulus }) => stimulus ?? x),
    used.map(({ y }) => y),
  );
  let builder = withStimulusErrors(withResponseErrors(bare, statement, covY), statement, covX);
  builder = withSharedErrors(builder, statement);
  if (covXY) builder = builder.withCrossCovariance(covXY);
  if (roles.occasion) builder = builder.withOccasions(groupsIn(roles.occasion, used));
  else if (choices.occasion === 'columns') builder = builder.withOccasions(replicateColumnsOf(roles, used));
  if (roles.internalStandard) builder = builder.withDependentDivisor(divisors);
  if (choices.estimateScale) builder = builder.withEstimatedScale();
  if (choices.cautious) builder = builder.cautious();
  if (choices.transformX) builder = builder.withIndependentTransform(choices.transformX);
  if (choices.transformY) builder = builder.withDependentTransform(choices.transformY);
  if (choices.powers) builder = builder.withPowers(choices.powers);
  if (choices.through) builder = builder.withConstraint(Constraint.throughPoint(...choices.through));
  if (choices.domain) builder = builder.withDomain(choices.domain);
  if (choices.score) builder = builder.withScoringStrategy(choices.score);
  return choices.allowNonMonotonic ? builder.allowNonMonotonic() : builder;
}
