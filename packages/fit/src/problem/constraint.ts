import { type PolynomialSeries, Series } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS, requireWithin } from '../outcome/limits.ts';

/** The fixed parts of f = additive + multiplicative × q. They may be of any series type, on any domain. */
export interface ConstraintParts {
  /** The fixed part that is added to the fitted one. Default 0. */
  readonly additive?: PolynomialSeries;
  /** The fixed factor of the fitted part. Default 1. */
  readonly multiplicative?: PolynomialSeries;
  /** A point that f passes through exactly, in place of the other two. */
  readonly point?: readonly [number, number];
}

function readPart(part: PolynomialSeries | undefined, name: string): Series | undefined {
  if (part === undefined) return undefined;
  requireWithin(part?.degree, LIMITS.degree, `The degree of the ${name} part`, 'Use a lower one.');
  try {
    return Series.from(part).trim();
  } catch {
    throw new PolyCalError(
      'INVALID_CONSTRAINT',
      `The ${name} part of a constraint must be a series. Build one with ChebyshevBuilder.`,
    );
  }
}

/** Restricts the calibration function to f = additive + multiplicative × q, where q is fitted. Immutable. */
export class Constraint implements ConstraintParts {
  /** The fixed part that is added; `undefined` for 0. */
  readonly additive: Series | undefined;
  /** The fixed factor of the fitted part; `undefined` for 1. */
  readonly multiplicative: Series | undefined;
  /** The (x, y) that f passes through, if the constraint is of that kind. */
  readonly point: readonly [number, number] | undefined;

  /** Makes a constraint from its parts. Throws `INVALID_CONSTRAINT`, `NOT_FINITE` and `LIMIT_EXCEEDED`. */
  constructor(parts: ConstraintParts) {
    const { additive, multiplicative, point } = parts ?? {};
    if (Boolean(point) === (additive !== undefined || multiplicative !== undefined)) {
      throw new PolyCalError(
        'INVALID_CONSTRAINT',
        'A constraint needs either a point, or an additive or multiplicative part.',
      );
    }
    if (point && !(Number.isFinite(point[0]) && Number.isFinite(point[1]))) {
      throw new PolyCalError('NOT_FINITE', `The constraint's point is (${point}). Give two finite numbers.`);
    }
    this.additive = readPart(additive, 'additive');
    this.multiplicative = readPart(multiplicative, 'multiplicative');
    this.point = point && Object.freeze([point[0] + 0, point[1] + 0] as const);
    if (this.multiplicative?.coefficients.at(-1) === 0) {
      throw new PolyCalError(
        'INVALID_CONSTRAINT',
        'The multiplicative part of the constraint is zero, which leaves nothing to fit.',
      );
    }
    Object.freeze(this);
  }

  /** The constraint f(0) = 0. */
  static throughOrigin(): Constraint {
    return Constraint.throughPoint(0, 0);
  }

  /** The constraint f(x) = y. Throws `NOT_FINITE`. */
  static throughPoint(x: number, y: number): Constraint {
    return new Constraint({ point: [x, y] });
  }
}
