import { dot } from '@polycal/linalg/low-level';
import { chebyshev, Series } from '@polycal/series';
import { requireMagnitude } from '../outcome/limits.ts';
import type { Constraint } from '../problem/constraint.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import type { Solution } from '../solve/solution.ts';
import { calibrationId } from './calibration-id.ts';
import { Inverse } from './inverse.ts';
import type { CalibrationParts } from './parts.ts';

/** A calibration in the Chebyshev basis, whatever basis the user sees, with what follows from its parts on demand. */
export class Calibration {
  readonly parts: CalibrationParts;
  readonly series: Series;
  readonly dof: number;
  readonly scale: number | null;
  #id: string | undefined;
  #slope: Series | undefined;
  #inverse: Inverse | undefined;
  #scaledFactor: number[][] | undefined;

  constructor(parts: CalibrationParts) {
    this.parts = parts;
    this.series = parts.series;
    this.dof = parts.data.x.length - parts.factor.length;
    this.scale = parts.data.estimated ? Math.sqrt(parts.chiSquare / this.dof) : null;
  }

  get id(): string {
    this.#id ??= calibrationId(this.parts);
    return this.#id;
  }

  get slope(): Series {
    this.#slope ??= this.series.derivative();
    return this.#slope;
  }

  get inverse(): Inverse {
    this.#inverse ??= new Inverse(this.series, this.parts.monotonic, this.parts.data.yRange);
    return this.#inverse;
  }

  /** The degrees of freedom of the coefficients' uncertainty: infinite when it rests on stated uncertainties. */
  get modelDof(): number {
    return this.scale === null ? Infinity : this.dof;
  }

  /** The columns of S, where SSᵀ is the covariance of the coefficients. */
  get factor(): number[][] {
    this.#scaledFactor ??= this.parts.factor.map((column) =>
      column.map((entry) => entry * (this.scale ?? 1) + 0),
    );
    return this.#scaledFactor;
  }

  /** The independent errors of the curve, each of one standard deviation. */
  get errorCurves(): Series[] {
    return this.factor.map((column) => new Series(column, this.series.domain));
  }

  /** Sᵀg, where g is the basis at x. Its squared length is the variance of f(x), which unlike gᵀVg cannot round below zero. */
  loadings(x: number): number[] {
    const g = chebyshev.values(x, this.series.degree, this.series.domain);
    return this.factor.map((column) => dot(column, g));
  }
}

export function calibrationFrom(
  data: Data,
  family: CurveFamily,
  constraint: Constraint | undefined,
  solution: Solution,
): Calibration {
  const { series, chiSquare, monotonic, shifts } = solution;
  // Otherwise χ² has overflowed, or lost its digits in underflow.
  if (!(chiSquare > 1e-305 && chiSquare < Infinity) && data.yRange[0] < data.yRange[1]) {
    const size = Math.max(-data.yRange[0], data.yRange[1]) / (data.responseErrors?.u.find((u) => u > 0) ?? 1);
    requireMagnitude(chiSquare === Infinity ? Infinity : size, 'The size of the weighted responses');
  }
  return new Calibration({
    data,
    family,
    constraint,
    series,
    factor: solution.factor(),
    chiSquare,
    monotonic,
    shifts,
  });
}
