import { l2Norm } from '@polycal/linalg';
import type { Domain } from '@polycal/series';
import { Series } from '@polycal/series';
import { PolyCalError } from '../outcome/error.ts';
import { LIMITS } from '../outcome/limits.ts';
import { median } from '../problem/median.ts';
import type { CurvePoint, StatedCurve } from './stated-curve.ts';

/** Something that varies along a curve, in the unit of the fitted response. */
export type Along = (point: CurvePoint) => number;

/** A series may miss by this part of the median uncertainty. */
const TOLERANCE = 1e-3;
/** Where the uncertainty is less than the median it sets the tolerance itself, down to this part of the median. */
const LEAST_PART = 0.01;

/** Turns functions along a curve into series that follow them to a thousandth of its uncertainty. */
export class Interpolator {
  readonly #curve: StatedCurve;
  readonly #domain: Domain;
  readonly #grid: readonly CurvePoint[];
  readonly #tolerances: readonly number[];

  /** `errors` are all those of the curve. `inStimulus` gives what an error of 1 in the fitted response does to the user's stimulus. */
  constructor(
    curve: StatedCurve,
    domain: Domain,
    grid: readonly CurvePoint[],
    errors: readonly Along[],
    inStimulus: Along,
  ) {
    const sizes = grid.map((point) => l2Norm(errors.map((error) => error(point))) * inStimulus(point));
    const typical = median(sizes);
    if (!(typical > 0))
      throw new PolyCalError(
        'INVALID_UNCERTAINTY',
        'The curve has no uncertainty, and a certificate always states one.',
        {
          remedies: [
            {
              method: {},
              asks: ['covariance', 'shared-ux', 'shared-uy'],
              reason: 'Give the covariance of the coefficients, or an error of either variable.',
            },
          ],
        },
      );
    this.#curve = curve;
    this.#domain = domain;
    this.#grid = grid;
    this.#tolerances = grid.map(
      (point, k) =>
        (TOLERANCE * Math.min(typical, Math.max(LEAST_PART * typical, sizes[k] || 0))) / inStimulus(point),
    );
  }

  /** The series of a degree that has a function's values at the ends of the domain, so that those stay in range. */
  #through(along: Along, degree: number): Series {
    const at = (x: number): number => along(this.#curve.pointAt(x));
    const series = Series.interpolate(at, degree, this.#domain);
    const [low, high] = this.#domain.map((end) => at(end) - series.evaluate(end));
    return series.add(new Series([(low + high) / 2, (high - low) / 2], this.#domain));
  }

  /** A series for each function, all of the lowest degree from `least` up at which they follow them. Throws `NO_CONVERGENCE`. */
  seriesFor(functions: readonly Along[], least: number): Series[] {
    const hasValues = functions.every((along) => this.#grid.every((point) => Number.isFinite(along(point))));
    for (let degree = least; hasValues && degree <= LIMITS.degree; degree++) {
      const all = functions.map((along) => this.#through(along, degree));
      const follows = (series: Series, j: number): boolean =>
        this.#grid.every(
          (point, k) => !(Math.abs(series.evaluate(point.x) - functions[j](point)) > this.#tolerances[k]),
        );
      if (all.every(follows)) return all;
    }
    throw new PolyCalError(
      'NO_CONVERGENCE',
      `No polynomial up to degree ${LIMITS.degree} follows the curve and its errors to a thousandth of their uncertainty. Narrow the domain.`,
    );
  }
}
