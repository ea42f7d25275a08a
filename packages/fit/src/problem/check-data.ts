import { isSemidefinite } from '@polycal/linalg/low-level';
import { PolyCalError } from '../outcome/error.ts';
import { requireMagnitude } from '../outcome/limits.ts';
import { allocate } from './allocate.ts';
import { type CrossCovariance, type Data, isCorrelated, jointCovariance, type StatedErrors } from './data.ts';
import { type WeightRule, weightAt } from './weight-rule.ts';

/** The data as stated, each part sound by itself. */
export interface StatedData extends Pick<Data, 'x' | 'y' | 'xRange' | 'yRange' | 'steps' | 'occasions'> {
  readonly stimulusErrors?: StatedErrors;
  readonly responseErrors?: StatedErrors;
  readonly cross?: CrossCovariance;
  readonly weights?: Float64Array | WeightRule;
  readonly estimateScale?: boolean;
}

function errorsOfWeights({ x, y }: StatedData, weights: Float64Array | WeightRule): StatedErrors {
  const u = allocate(x.length);
  for (let index = 0; index < x.length; index++) {
    const weight = typeof weights === 'string' ? weightAt(weights, x[index], y[index]) : weights[index];
    if (!(weight > 0 && weight < Infinity)) {
      throw new PolyCalError(
        'INVALID_UNCERTAINTY',
        `The weight${typeof weights === 'string' ? ` ${weights}` : ''} of point ${index + 1} (x = ${x[index]}, y = ${y[index]}) is ${weight}. ` +
          'It must be finite and above 0: leave the point out, or weight the data another way.',
        { index },
      );
    }
    u[index] = 1 / Math.sqrt(weight);
  }
  return { u, someExact: false };
}

function requireSomeUncertainty({ x, y, stimulusErrors, responseErrors }: Data): void {
  if (
    (!stimulusErrors && !responseErrors) ||
    stimulusErrors?.someExact === false ||
    responseErrors?.someExact === false
  )
    return;
  for (let index = 0; index < x.length; index++) {
    if (!(responseErrors?.u[index] || stimulusErrors?.u[index])) {
      throw new PolyCalError(
        'INVALID_UNCERTAINTY',
        `Point ${index + 1} (x = ${x[index]}, y = ${y[index]}) has an uncertainty of 0. State one, or force the curve through the point with a constraint.`,
        { index },
      );
    }
  }
}

function requirePossible(data: Data): void {
  const { x, stimulusErrors, responseErrors, cross } = data;
  const impossible = (name: string): PolyCalError =>
    new PolyCalError(
      'INVALID_COVARIANCE',
      `The ${name} is impossible: some combination of the data would have a negative variance. Check its correlations.`,
    );
  if (cross) {
    const index = cross.diagonal.findIndex(
      (entry, i) => Math.abs(entry) > (1 + 1e-5) * (stimulusErrors?.u[i] ?? 0) * (responseErrors?.u[i] ?? 0),
    );
    if (index >= 0) {
      throw new PolyCalError(
        'INVALID_COVARIANCE',
        `The cross-covariance of point ${index + 1} is ${cross.diagonal[index]}, more than u(x)·u(y). State both uncertainties, with a correlation within ±1.`,
        { index },
      );
    }
  }
  // With exact stimuli, the factorisation that whitens the data is itself the check.
  if (stimulusErrors?.matrix && !isSemidefinite(stimulusErrors.matrix, x.length))
    throw impossible('stimulus covariance');
  if (stimulusErrors && responseErrors?.matrix && !isSemidefinite(responseErrors.matrix, x.length))
    throw impossible('response covariance');
  if (cross && isCorrelated(data) && !isSemidefinite(jointCovariance(data), 2 * x.length))
    throw impossible('cross-covariance');
}

/** Checks that the parts agree with each other. */
export function checkData(statement: StatedData): Data {
  const { x, y, xRange, yRange, cross, weights, steps, occasions } = statement;
  const stimulusErrors =
    statement.stimulusErrors?.matrix || statement.stimulusErrors?.u.some((u) => u > 0)
      ? statement.stimulusErrors
      : undefined;
  if (stimulusErrors && weights) {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      'Relative weights cannot be compared with uncertainties of the stimulus. State the uncertainty of the response instead.',
    );
  }
  if (x.length > 0) {
    requireMagnitude(xRange[1] - xRange[0], 'The span of the stimuli');
    requireMagnitude(Math.max(-yRange[0], yRange[1]), 'The largest response');
  }
  const responseErrors = weights ? errorsOfWeights(statement, weights) : statement.responseErrors;
  const estimated = Boolean(statement.estimateScale || weights) || (!stimulusErrors && !responseErrors);
  const data = {
    x,
    y,
    xRange,
    yRange,
    stimulusErrors,
    responseErrors,
    cross,
    weights,
    steps,
    estimated,
    occasions,
  };
  if (occasions && (cross || isCorrelated(data)))
    throw new PolyCalError(
      'INVALID_OPTION',
      'Occasions and a covariance both say how the standards are correlated. Give one, and state any common error as a shared one.',
      { remedies: [{ method: { occasion: null }, reason: 'The covariance may be kept.' }] },
    );
  requireSomeUncertainty(data);
  requirePossible(data);
  return data;
}
