import type { MatrixLike } from '@polycal/linalg/low-level';
import { type Basis, type Domain, Series } from '@polycal/series';
import type { Operand } from '@polycal/uncertainty';
import { ScoringStrategy } from '../degree/scores.ts';
import { attempt, rethrowAsPolyCalError } from '../outcome/attempt.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { checkData, type StatedData } from '../problem/check-data.ts';
import { Constraint, type ConstraintParts } from '../problem/constraint.ts';
import type { SharedError } from '../problem/data.ts';
import { requireFewLinks } from '../problem/linked-errors.ts';
import { readPowers } from '../problem/powers.ts';
import {
  readCovariance,
  readCross,
  readFractions,
  readPoints,
  readUncertainties,
  readVector,
} from '../problem/read-input.ts';
import { readOccasions } from '../problem/read-occasions.ts';
import { stepsOfRatios } from '../problem/resolution.ts';
import type { SharedErrorOptions } from '../problem/shared-error-options.ts';
import { readSharedErrors } from '../problem/shared-error-options.ts';
import { readUncertainStimuli, withOwnErrors } from '../problem/uncertain-stimuli.ts';
import { WEIGHT_RULES, type WeightRule } from '../problem/weight-rule.ts';
import { TRANSFORM_NAMES, type TransformName } from '../transform/transform.ts';
import { createProblem, type Problem, type Settings } from './problem.ts';

/** Whether a builder has been told a variable's uncertainty. */
export type Stated = 'set' | 'unset';

type Parts = StatedData & Settings;

/** The steps taken so far, and their outcome: the parts, or the first fault, which `build` throws. */
interface Draft {
  readonly steps: readonly string[];
  readonly parts?: Parts;
  readonly fault?: PolyCalError;
}

const RESPONSE = 'The uncertainty of the response';
const STIMULUS = 'The uncertainty of the stimulus';
const CONTINUE = Symbol();

function requireOneOf<T>(value: T, allowed: readonly T[], name: string): T {
  if (allowed.includes(value)) return value;
  throw new PolyCalError('INVALID_OPTION', `The ${name} is "${value}". Give one of ${allowed.join(', ')}.`);
}

function withSharedError(
  { x, sharedErrors = [] }: Parts,
  variable: SharedError['variable'],
  u: ArrayLike<number> | Operand,
  options: SharedErrorOptions,
): Settings {
  const all = [...sharedErrors, ...readSharedErrors(u, options, variable, x.length)];
  const linked = all.filter(({ link }) => link).length;
  requireWithin(
    all.length - linked,
    LIMITS.sharedErrors,
    'The number of shared errors',
    'Combine some, or give a covariance.',
  );
  requireFewLinks(linked, x.length);
  return { sharedErrors: all };
}

/** Copies of the standards. Stimuli that are uncertain numbers are taken apart into their errors. */
function readStandards(stimulus: ArrayLike<number> | readonly Operand[], response: ArrayLike<number>): Parts {
  if (!Array.isArray(stimulus) || !stimulus.some((each) => typeof each?.uncertainty === 'number'))
    return readPoints(stimulus as ArrayLike<number>, response);
  const points = readPoints(
    stimulus.map((each) => each?.value ?? each),
    response,
  );
  const { shared, ...ownErrors } = readUncertainStimuli(stimulus, points.x);
  return { ...points, sharedErrors: shared, ownErrors };
}

/**
 * Collects the standards and what is known about them. Each step copies its argument and returns a new builder.
 * Stating a variable's uncertainty twice does not compile, and throws at once; any other fault is thrown by `build`.
 */
export class ProblemBuilder<Y extends Stated = 'unset', X extends Stated = 'unset'> {
  /** Which uncertainties have been stated. This member exists only for the compiler. */
  declare readonly stated?: { readonly response: Y; readonly stimulus: X };
  #draft: Draft = { steps: [] };

  constructor(stimulus: ArrayLike<number>, response: ArrayLike<number>);
  /**
   * Takes stimuli that are uncertain numbers, such as the results of a reference's calibration. Their errors keep their
   * identity and their degrees of freedom, so results stay correlated with whatever else depends on them.
   */
  constructor(stimulus: readonly Operand[], response: ArrayLike<number>);
  constructor(stimulus: ArrayLike<number> | readonly Operand[], response: ArrayLike<number>) {
    if ((stimulus as unknown) === CONTINUE) return;
    const read = attempt(() => readStandards(stimulus, response));
    this.#draft = read.ok ? { steps: [], parts: read.value } : { steps: [], fault: read.error };
  }

  #with<NewY extends Stated = Y, NewX extends Stated = X>(
    step: string,
    read: (length: number, parts: Parts) => Partial<Parts>,
  ): ProblemBuilder<NewY, NewX> {
    const { steps, parts, fault } = this.#draft;
    if (step && steps.includes(step)) {
      throw new PolyCalError(
        step === RESPONSE || step === STIMULUS ? 'INVALID_UNCERTAINTY' : 'INVALID_OPTION',
        `${step} is stated twice. State it once.`,
      );
    }
    const result = parts && attempt(() => read(parts.x.length, parts));
    const next = new ProblemBuilder<NewY, NewX>(CONTINUE as never, []);
    next.#draft =
      parts && result?.ok
        ? { steps: [...steps, step], parts: Object.assign({}, parts, result.value) }
        : { steps: [...steps, step], fault: result?.ok === false ? result.error : fault };
    return next;
  }

  /** The standard uncertainty of each response, or one for all. Default: unknown, equal, and estimated from the scatter. */
  withDependentUncertainty(
    this: ProblemBuilder<'unset', X>,
    u: ArrayLike<number> | number,
  ): ProblemBuilder<'set', X> {
    return this.#with(RESPONSE, (m) => ({
      responseErrors: readUncertainties(u, 'response', 'uncertainty', m),
    }));
  }

  /**
   * The same as a fraction of the response: 0.02 for 2 %. An ordinary fit takes it of the observed response. A cautious
   * one takes it of the fitted response, which does not bias the curve.
   */
  withDependentRelativeUncertainty(
    this: ProblemBuilder<'unset', X>,
    fraction: ArrayLike<number> | number,
  ): ProblemBuilder<'set', X> {
    return this.#with(RESPONSE, (_, { y }) => ({ responseErrors: readFractions(fraction, y) }));
  }

  /** The variance of each response, or one for all. */
  withDependentVariance(
    this: ProblemBuilder<'unset', X>,
    v: ArrayLike<number> | number,
  ): ProblemBuilder<'set', X> {
    return this.#with(RESPONSE, (m) => ({ responseErrors: readUncertainties(v, 'response', 'variance', m) }));
  }

  /** The covariance matrix of the responses. */
  withDependentCovariance(
    this: ProblemBuilder<'unset', X>,
    covariance: MatrixLike,
  ): ProblemBuilder<'set', X> {
    return this.#with(RESPONSE, (m) => ({ responseErrors: readCovariance(covariance, 'response', m) }));
  }

  /** Weights proportional to 1/variance of the responses. Their scale is estimated from the scatter. */
  withWeights(
    this: ProblemBuilder<'unset', X>,
    weights: ArrayLike<number> | WeightRule,
  ): ProblemBuilder<'set', X> {
    return this.#with(RESPONSE, (m) => ({
      weights:
        typeof weights === 'string'
          ? requireOneOf(weights, WEIGHT_RULES, 'weight rule')
          : readVector(weights, 'weight', m).values,
    }));
  }

  /** The standard uncertainty of each stimulus, or one for all. Default: exact. If nothing is stated for the responses, they are exact. */
  withIndependentUncertainty(
    this: ProblemBuilder<Y, 'unset'>,
    u: ArrayLike<number> | number,
  ): ProblemBuilder<Y, 'set'> {
    return this.#with(STIMULUS, (m) => ({
      stimulusErrors: readUncertainties(u, 'stimulus', 'uncertainty', m),
    }));
  }

  /** The variance of each stimulus, or one for all. */
  withIndependentVariance(
    this: ProblemBuilder<Y, 'unset'>,
    v: ArrayLike<number> | number,
  ): ProblemBuilder<Y, 'set'> {
    return this.#with(STIMULUS, (m) => ({ stimulusErrors: readUncertainties(v, 'stimulus', 'variance', m) }));
  }

  /** The covariance matrix of the stimuli. It may be singular. */
  withIndependentCovariance(
    this: ProblemBuilder<Y, 'unset'>,
    covariance: MatrixLike,
  ): ProblemBuilder<Y, 'set'> {
    return this.#with(STIMULUS, (m) => ({ stimulusErrors: readCovariance(covariance, 'stimulus', m) }));
  }

  /** `covariance[i][j]` is cov(xᵢ, yⱼ). Default 0. */
  withCrossCovariance(covariance: MatrixLike): ProblemBuilder<Y, X> {
    return this.#with('The cross-covariance', (m) => ({ cross: readCross(covariance, m) }));
  }

  /**
   * One error that is common to all the stimuli, such as that of a reference or a stock solution: its standard
   * uncertainty, or its signed effect on each. It does not enter the weights, and is never rescaled. May be repeated.
   */
  withIndependentSharedError(u: ArrayLike<number> | number): ProblemBuilder<Y, X>;
  /**
   * One error that is common to all the stimuli, with a name or a distribution. It may be an uncertain number, whose value
   * plays no part: calibrations that are given the same one are correlated.
   */
  withIndependentSharedError(
    u: ArrayLike<number> | Operand,
    options?: SharedErrorOptions,
  ): ProblemBuilder<Y, X>;
  withIndependentSharedError(
    u: ArrayLike<number> | Operand,
    options: SharedErrorOptions = {},
  ): ProblemBuilder<Y, X> {
    return this.#with('', (_, parts) => withSharedError(parts, 'stimulus', u, options));
  }

  /**
   * One error that is common to the responses of all the standards, such as that of one blank that was taken from
   * them all. It is given as for `withIndependentSharedError`.
   */
  withDependentSharedError(u: ArrayLike<number> | number): ProblemBuilder<Y, X>;
  /** One error that is common to the responses, with a name or a distribution, or as an uncertain number. */
  withDependentSharedError(
    u: ArrayLike<number> | Operand,
    options?: SharedErrorOptions,
  ): ProblemBuilder<Y, X>;
  withDependentSharedError(
    u: ArrayLike<number> | Operand,
    options: SharedErrorOptions = {},
  ): ProblemBuilder<Y, X> {
    return this.#with('', (_, parts) => withSharedError(parts, 'response', u, options));
  }

  /**
   * Takes nothing on trust that has not been fixed: equal scatter, independent replicates, the degree, or the size of
   * stated uncertainties. The doubt goes into each result, so intervals are wider, and hold when those fail.
   */
  cautious(): ProblemBuilder<Y, X> {
    return this.#with('', () => ({ cautious: true }));
  }

  /**
   * Says that the standards were measured several times over, on occasions that may each shift the whole curve: days,
   * mountings, rotations or plates. Give each point's label. The calibration is then the mean curve, and a reading is taken
   * to come from a new occasion. Default: all is of one occasion.
   */
  withOccasions(labels: ArrayLike<string | number>): ProblemBuilder<Y, X> {
    return this.#with('The list of occasions', (m) => ({ occasions: readOccasions(labels, m) }));
  }

  /**
   * Says that each response is a reading divided by this number, such as its internal standard. The digits of a ratio do not show
   * how the reading was rounded, and a cautious fit believes no scatter below that rounding. Default: responses are as they were read.
   */
  withDependentDivisor(divisor: ArrayLike<number>): ProblemBuilder<Y, X> {
    return this.#with('The divisor', (m, { y }) => ({
      steps: stepsOfRatios(y, readVector(divisor, 'divisor', m).values),
    }));
  }

  /** The stated uncertainties are known only up to one factor, to be estimated from the scatter. */
  withEstimatedScale(): ProblemBuilder<Y, X> {
    return this.#with('', () => ({ estimateScale: true }));
  }

  /**
   * Fits the polynomial in a function of the stimulus. Data, uncertainties, readings and results stay in the user's
   * unit; only the series and its coefficients are in the transformed variable. Default: none.
   */
  withIndependentTransform(name: TransformName): ProblemBuilder<Y, X> {
    return this.#with('The transform of the stimulus', (_, { transforms }) => ({
      transforms: { ...transforms, stimulus: requireOneOf(name, TRANSFORM_NAMES, 'transform') },
    }));
  }

  /**
   * Fits a function of the response. Unknown scatter is then equal in the transformed response, and replicates are
   * averaged there. Default: none.
   */
  withDependentTransform(name: TransformName): ProblemBuilder<Y, X> {
    return this.#with('The transform of the response', (_, { transforms }) => ({
      transforms: { ...transforms, response: requireOneOf(name, TRANSFORM_NAMES, 'transform') },
    }));
  }

  /** Fits only these powers of the stimulus, or of its transform, and so fixes the degree. Default: all up to the degree. */
  withPowers(powers: ArrayLike<number>): ProblemBuilder<Y, X> {
    return this.#with('The list of powers', () => ({ powers: readPowers(powers) }));
  }

  /** Restricts the function. Under a transform a point is in the user's units, and other parts are not. Default: none. */
  withConstraint(constraint: ConstraintParts): ProblemBuilder<Y, X> {
    return this.#with('The constraint', () => ({ constraint: new Constraint(constraint) }));
  }

  /** Where the calibration holds; it must contain the stimuli. Default: their range, and a constraint's point. */
  withDomain(domain: Domain): ProblemBuilder<Y, X> {
    return this.#with('', () => ({ domain: new Series([0], domain).domain }));
  }

  /** How `solve` chooses the degree. Default `'auto'`. */
  withScoringStrategy(strategy: ScoringStrategy): ProblemBuilder<Y, X> {
    return this.#with('', () => ({
      strategy: requireOneOf(strategy, Object.values(ScoringStrategy), 'scoring strategy'),
    }));
  }

  /** The basis of the fit's series, coefficients and covariance. Default: Chebyshev. */
  withBasis(basis: Basis): ProblemBuilder<Y, X> {
    return this.#with('', () => {
      if (typeof basis?.name === 'string' && typeof basis.values === 'function') return { basis };
      throw new PolyCalError('INVALID_BASIS', 'A basis needs a name and a values function.');
    });
  }

  /** Lets `solve` choose a curve that turns over. */
  allowNonMonotonic(): ProblemBuilder<Y, X> {
    return this.#with('', () => ({ allowNonMonotonic: true }));
  }

  /**
   * Throws `LENGTH_MISMATCH`, `NOT_FINITE`, `INVALID_UNCERTAINTY`, `INVALID_COVARIANCE`, `INVALID_DOMAIN`,
   * `INVALID_CONSTRAINT`, `INVALID_BASIS`, `INVALID_OPTION`, `LIMIT_EXCEEDED`, and `OUT_OF_RANGE` for a value that its
   * transform does not take.
   */
  build(): Problem {
    const { parts, fault } = this.#draft;
    if (!parts) throw fault;
    return rethrowAsPolyCalError(() => {
      if (!parts.ownErrors) return createProblem(checkData(parts), parts);
      const { data, own } = withOwnErrors(parts, parts.ownErrors);
      const hasOwn = own.sources.length + own.readings.length > 0;
      return createProblem(checkData(data), { ...parts, ownErrors: hasOwn ? own : undefined });
    });
  }
}
