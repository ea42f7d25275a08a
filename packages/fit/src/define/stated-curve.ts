import type { Domain } from '@polycal/series';
import { Series } from '@polycal/series';
import { Inverse } from '../curve/inverse.ts';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';
import { requireVector } from '../problem/read-input.ts';
import { carryDomain } from '../problem/statement.ts';
import type { TransformName } from '../transform/transform.ts';
import { TRANSFORM_NAMES, transformOver, undone } from '../transform/transform.ts';
import type { Certificate } from './certificate.ts';

/** A certificate's polynomial, seen as the fitted response against the fitted stimulus, whichever way round it was stated. */
export interface StatedCurve {
  /** The polynomial, in its own argument. */
  readonly polynomial: Series;
  /** The ranges of the two variables, in the user's units. */
  readonly domain: Domain;
  readonly responseRange: Domain;
  /** The point of the curve at a fitted stimulus. */
  pointAt(x: number): CurvePoint;
}

export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
  /** The argument of the polynomial, which is one of the two. */
  readonly argument: number;
  /** What an error of 1 in the polynomial's value does to the response at x. */
  readonly sensitivity: number;
}

/** The range of the polynomial's values, in the user's unit. */
function rangeOfValues(polynomial: Series, name: TransformName | undefined): Domain {
  const [a, b] = polynomial.domain.map((end) => polynomial.evaluate(end));
  const transform = transformOver(name, [a, b]);
  const [low, high] = [a, b].map((end) => undone(transform, end)).sort((first, second) => first - second);
  if (Number.isFinite(high - low)) return [low, high];
  throw new PolyCalError(
    'INVALID_DOMAIN',
    `At an end of the domain the coefficients give a value that the transform ${name} cannot have. Narrow the domain.`,
  );
}

export function statedCurveOf({
  coefficients,
  domain: given,
  inverse,
  transforms = {},
}: Certificate): StatedCurve {
  requireVector(coefficients, 'coefficients');
  requireWithin(coefficients.length - 1, LIMITS.degree, 'The degree', 'Give fewer coefficients.');
  if (Object.values(transforms).some((name) => name !== undefined && !TRANSFORM_NAMES.includes(name)))
    throw new PolyCalError('INVALID_OPTION', `A transform is one of ${TRANSFORM_NAMES.join(', ')}.`);
  const [ofArgument, ofValue] = inverse
    ? [transforms.response, transforms.stimulus]
    : [transforms.stimulus, transforms.response];
  const { domain } = new Series([0], given);
  const polynomial = Series.fromPowers(coefficients, carryDomain(domain, transformOver(ofArgument, domain)));
  if (!polynomial.isMonotonic() || coefficients.slice(1).every((each) => each === 0))
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve is flat or turns over between ${domain[0]} and ${domain[1]}. Check that the constant comes first, or narrow the domain.`,
    );
  const [values, derivative] = [rangeOfValues(polynomial, ofValue), polynomial.derivative()];
  if (!inverse) {
    const pointAt = (x: number): CurvePoint => ({
      x,
      y: polynomial.evaluate(x),
      slope: derivative.evaluate(x),
      argument: x,
      sensitivity: 1,
    });
    return { polynomial, domain, responseRange: values, pointAt };
  }
  const solver = new Inverse(polynomial, true, values);
  const pointAt = (x: number): CurvePoint => {
    const y = solver.inside(x)[0] ?? solver.outside(x) ?? Number.NaN;
    const slope = 1 / derivative.evaluate(y);
    return { x, y, slope, argument: y, sensitivity: -slope };
  };
  return { polynomial, domain: values, responseRange: domain, pointAt };
}
