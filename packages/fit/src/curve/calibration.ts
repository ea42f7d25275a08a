import { dot, l2Norm } from '@polycal/linalg/low-level';
import { chebyshev, Series } from '@polycal/series';
import { requireMagnitude } from '../outcome/limits.ts';
import type { Data, SharedError } from '../problem/data.ts';
import type { OwnErrors } from '../problem/uncertain-stimuli.ts';
import { cautiousScatter } from '../scatter/cautious.ts';
import type { ScatterModel } from '../scatter/model.ts';
import { occasionScatter } from '../scatter/occasions.ts';
import { ordinaryScatter } from '../scatter/ordinary.ts';
import type { Solution } from '../solve/solution.ts';
import { calibrationId } from './calibration-id.ts';
import type { FurtherError } from './further-errors.ts';
import { furtherErrorsOf } from './further-errors.ts';
import { Inverse } from './inverse.ts';
import { linkedStimuliOf } from './linked-stimuli.ts';
import type { CalibrationParts } from './parts.ts';
import { carrySharedErrors } from './shared-errors.ts';

/** The one place that knows which kinds of scatter there are. */
function scatterModelOf(parts: CalibrationParts): ScatterModel {
  const { data, caution, occasions, chiSquare, factor } = parts;
  if (occasions && data.occasions) return occasionScatter(parts, data.occasions, occasions);
  return caution
    ? cautiousScatter(data, caution)
    : ordinaryScatter(data, chiSquare, data.x.length - factor.length);
}

/** A calibration in the Chebyshev basis, whatever basis the user sees, with what follows from its parts on demand. */
export class Calibration {
  readonly parts: CalibrationParts;
  /** The standards as they were weighted in the fit. */
  readonly data: Data;
  readonly series: Series;
  readonly scatter: ScatterModel;
  readonly furtherErrors: readonly FurtherError[];
  /** The independent parts by which a new occasion departs from the curve. */
  readonly newOccasion: readonly Series[];
  readonly dof: number;
  readonly scale: number | null;
  #id: string | undefined;
  #slope: Series | undefined;
  #inverse: Inverse | undefined;
  #scaledFactor: number[][] | undefined;

  constructor(parts: CalibrationParts) {
    this.parts = parts;
    this.series = parts.series;
    this.dof = parts.definition ? 0 : parts.data.x.length - parts.factor.length;
    this.scatter = scatterModelOf(parts);
    this.data = this.scatter.data;
    this.scale = this.scatter.scale;
    this.furtherErrors = furtherErrorsOf(parts, this.scatter);
    this.newOccasion = this.scatter.newOccasion.map((part) => new Series(part, this.series.domain));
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

  /** The columns of S, where SSᵀ is the covariance that the scatter gives the coefficients, but for any part of it that is among the further errors. */
  get factor(): number[][] {
    this.#scaledFactor ??= (this.parts.linkedStimuli?.rest ?? this.parts.factor).map((column) =>
      column.map((entry) => entry * (this.scale ?? 1) + 0),
    );
    return this.#scaledFactor;
  }

  /** The independent errors of the curve, each of one standard deviation. */
  get errorCurves(): Series[] {
    const ofScatter = this.factor.map((column) => new Series(column, this.series.domain));
    return [...ofScatter, ...this.furtherErrors.flatMap(({ curves }) => curves)];
  }

  /** The columns of S, and those of shared errors and occasions: all that is uncertain about the coefficients. */
  get coefficientErrors(): readonly (readonly number[])[] {
    const further = this.furtherErrors.flatMap(({ curves, ofCoefficients }) =>
      ofCoefficients ? curves : [],
    );
    // Under a transform, an error of a defined curve may have terms that the curve lacks.
    const inTerms = ({ coefficients }: Series): number[] =>
      this.series.coefficients.map((_, k) => coefficients[k] ?? 0);
    return [...this.factor, ...further.map(inTerms)];
  }

  /** The standard uncertainty of the response at x on a new occasion, from every error but that of the reading. */
  uncertaintyAt(x: number): number {
    const curves = [...this.furtherErrors.flatMap((error) => error.curves), ...this.newOccasion];
    return l2Norm([...this.loadings(x), ...curves.map((curve) => curve.evaluate(x))]);
  }

  /** Sᵀg, where g is the basis at x. Its squared length is the variance of f(x), which unlike gᵀVg cannot round below zero. */
  loadings(x: number): number[] {
    const g = chebyshev.values(x, this.series.degree, this.series.domain);
    return this.factor.map((column) => dot(column, g));
  }
}

/** The calibration that a solution makes, with the shared errors of its standards carried through to the curve. */
export function calibrationFrom(
  {
    data,
    family,
    constraint,
    caution,
    occasions,
    stated,
  }: Pick<CalibrationParts, 'data' | 'family' | 'constraint' | 'caution' | 'occasions' | 'stated'>,
  shared: readonly SharedError[],
  solution: Solution,
  own?: OwnErrors,
): Calibration {
  const { series, chiSquare, statedDof, monotonic, shifts } = solution;
  // Otherwise χ² has overflowed, or lost its digits in underflow.
  if (!(chiSquare > 1e-305 && chiSquare < Infinity) && data.yRange[0] < data.yRange[1]) {
    const size = Math.max(-data.yRange[0], data.yRange[1]) / (data.responseErrors?.u.find((u) => u > 0) ?? 1);
    requireMagnitude(chiSquare === Infinity ? Infinity : size, 'The size of the weighted responses');
  }
  const parts = {
    data,
    family,
    constraint,
    series,
    factor: solution.factor(),
    chiSquare,
    statedDof,
    monotonic,
    shifts,
    caution,
    occasions,
    stated,
    sharedErrors: [],
  };
  if (shared.length === 0 && !own) return new Calibration(parts);
  const weighted = scatterModelOf(parts).data;
  const carriedIn = (i: number): number => data.transforms?.stimulus?.derivative(stated?.data.x[i] ?? 0) ?? 1;
  return new Calibration({
    ...parts,
    sharedErrors: carrySharedErrors(shared, weighted, family, solution),
    linkedStimuli: own && linkedStimuliOf(own, weighted, solution, carriedIn),
  });
}
