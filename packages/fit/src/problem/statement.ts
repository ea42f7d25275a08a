import type { Domain } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import { requireMagnitude } from '../outcome/limits.ts';
import type { Remedy } from '../outcome/remedy.ts';
import {
  type Transform,
  type TransformName,
  type Transforms,
  transformOver,
} from '../transform/transform.ts';
import { allocate } from './allocate.ts';
import { Constraint } from './constraint.ts';
import type { Data, SharedError, StatedErrors } from './data.ts';
import { rangeOf } from './range.ts';
import { stepAt, stepsOf } from './resolution.ts';

/** All that is said of a calibration in terms of its two variables. */
export interface Statement {
  readonly data: Data;
  readonly domain: Domain;
  readonly constraint: Constraint | undefined;
  readonly sharedErrors: readonly SharedError[];
}

/** The transform that is asked for, of each variable that has one. */
export interface TransformNames {
  readonly stimulus?: TransformName;
  readonly response?: TransformName;
}

/** One variable of the standards in its transform, with the derivative at each. */
interface Carried {
  readonly variable: 'stimulus' | 'response';
  readonly values: Float64Array;
  readonly range: readonly [number, number];
  readonly slopes: Float64Array;
}

const withoutTransform = (variable: Carried['variable']): Remedy[] => [
  {
    method: { [variable === 'stimulus' ? 'transform-x' : 'transform-y']: null },
    reason: 'Every standard can be fitted without the transform.',
  },
];

function carry(variable: Carried['variable'], given: Float64Array, transform: Transform | null): Carried {
  const values = transform ? given.map(transform.apply) : given;
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index >= 0) {
    throw new PolyCalError(
      'OUT_OF_RANGE',
      `The ${variable} of point ${index + 1} is ${given[index]}, outside the range of the transform ${transform?.name}.`,
      { index, remedies: withoutTransform(variable) },
    );
  }
  const slopes = given.map((value) => transform?.derivative(value) ?? 1);
  return { variable, values, range: rangeOf(values) ?? [0, 0], slopes };
}

/** Errors of the standards, each times the derivative at its own. */
function scaled(errors: Float64Array, { variable, slopes }: Carried): Float64Array {
  const carried = errors.map((error, i) => error && error * slopes[i]);
  const index = carried.findIndex((error) => !Number.isFinite(error));
  if (index < 0) return carried;
  throw new PolyCalError(
    'INVALID_UNCERTAINTY',
    `The ${variable} of point ${index + 1} is 0, where the transform can carry no uncertainty.`,
    { index, remedies: withoutTransform(variable) },
  );
}

const scaledMatrix = (
  matrix: Float64Array | undefined,
  rows: Carried,
  columns: Carried,
): Float64Array | undefined => {
  const m = rows.slopes.length;
  return matrix?.map(
    (entry, at) => entry && entry * (rows.slopes[Math.floor(at / m)] * columns.slopes[at % m]),
  );
};

function carryErrors(errors: StatedErrors | undefined, carried: Carried): StatedErrors | undefined {
  if (!errors) return undefined;
  const u = scaled(errors.u, carried).map(Math.abs);
  const matrix = scaledMatrix(errors.matrix, carried, carried);
  return { ...errors, u, matrix, factor: matrix && { entries: allocate(matrix.length), ready: false } };
}

/** The width of each response's step of rounding, in its transform. A root is infinitely steep at 0, where the step is carried whole. */
function carrySteps(data: Data, { apply }: Transform, { slopes }: Carried): Float64Array {
  const steps = stepsOf(data);
  return slopes.map((slope, i) =>
    Number.isFinite(slope) ? stepAt(steps, i) * Math.abs(slope) : apply(stepAt(steps, i)),
  );
}

function carryConstraint(
  constraint: Constraint | undefined,
  { stimulus, response }: Transforms,
): Constraint | undefined {
  if (!constraint?.point) return constraint;
  const [x, y] = constraint.point;
  const point = [stimulus ? stimulus.apply(x) : x, response ? response.apply(y) : y] as const;
  if (point.every(Number.isFinite)) return new Constraint({ point });
  throw new PolyCalError(
    'INVALID_CONSTRAINT',
    `The point (${x}, ${y}) is outside the range of the transform. Leave out the constraint.`,
  );
}

export function carryDomain(domain: Domain, transform: Transform | null): Domain {
  if (!transform) return domain;
  const [a, b] = domain.map(transform.apply);
  if (Number.isFinite(a + b)) return a <= b ? [a, b] : [b, a];
  throw new PolyCalError(
    'INVALID_DOMAIN',
    `The domain ${domain[0]} to ${domain[1]} is outside the range of the transform. Narrow it.`,
  );
}

/** A statement in the transformed variables. Every stated error is carried in by the derivative. */
export function transformStatement(stated: Statement, names: TransformNames): Statement {
  const { data } = stated;
  const transforms = Object.freeze({
    stimulus: transformOver(names.stimulus, data.xRange),
    response: transformOver(names.response, data.yRange),
  });
  const x = carry('stimulus', data.x, transforms.stimulus);
  const y = carry('response', data.y, transforms.response);
  requireMagnitude(x.range[1] - x.range[0], 'The span of the transformed stimuli');
  return {
    data: {
      ...data,
      linked: undefined,
      transforms,
      x: x.values,
      y: y.values,
      xRange: x.range,
      yRange: y.range,
      steps: transforms.response ? carrySteps(data, transforms.response, y) : data.steps,
      stimulusErrors: carryErrors(data.stimulusErrors, x),
      responseErrors: carryErrors(data.responseErrors, y),
      cross: data.cross && {
        diagonal: scaled(scaled(data.cross.diagonal, x), y),
        matrix: scaledMatrix(data.cross.matrix, x, y),
      },
    },
    constraint: carryConstraint(stated.constraint, transforms),
    domain: carryDomain(stated.domain, transforms.stimulus),
    sharedErrors: stated.sharedErrors.map((error) => ({
      ...error,
      effects: scaled(error.effects, error.variable === 'stimulus' ? x : y),
    })),
  };
}
