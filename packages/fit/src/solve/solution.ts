import { l1Norm, leadingInverse, leadingMisfit, leadingSolution } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { type CurveFamily, parametersAt, timesMultiplier, wholeFunction } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { linearise } from './linearise.ts';
import { allowForLinked } from './unabsorbed.ts';

/** How far rounding can move a response: that of x and y as doubles, and that of the factorisation. */
export function responseRounding({ x, xRange, yRange }: Data, { domain, offset }: CurveFamily): number {
  const span = Math.max(yRange[1], offset) - Math.min(yRange[0], offset);
  const xSize = Math.max(-xRange[0], xRange[1]) / (domain[1] - domain[0]);
  return Number.EPSILON * (8 * Math.max(-yRange[0], yRange[1]) + span * (xSize + Math.sqrt(x.length) / 4));
}

/** With more degrees of freedom than this, uncertainties are as good as known. */
const MOST_STATED_DOF = 1e4;

/** The fit at one degree, read from a triangle R. What a losing candidate never needs is worked out on demand. */
export class Solution {
  readonly degree: number;
  readonly parameters: number;
  readonly dof: number;
  readonly chiSquare: number;
  /** The degrees of freedom of the uncertainties that χ² is measured against, if a reference estimated some of them. */
  readonly statedDof: number | undefined;
  /** The χ² that rounding alone would give. */
  readonly noise: number;
  /** The χ² that an error of 1 in every response would give. */
  readonly unitChiSquare: number;
  /** x less the adjusted stimuli, if they are uncertain. */
  readonly shifts: Float64Array | undefined;
  readonly #data: Data;
  readonly #family: CurveFamily;
  readonly #r: Float64Array;
  #series: Series | undefined;
  #monotonic: boolean | undefined;

  constructor(
    data: Data,
    family: CurveFamily,
    degree: number,
    r: Float64Array,
    unitErrorNorm: number,
    shifts?: Float64Array,
  ) {
    this.degree = degree;
    this.parameters = parametersAt(family, degree);
    this.dof = data.x.length - this.parameters;

    this.noise = (responseRounding(data, family) * unitErrorNorm) ** 2;
    this.unitChiSquare = unitErrorNorm ** 2;
    this.shifts = shifts;
    this.#data = data;
    this.#family = family;
    this.#r = r;
    const allowed =
      data.linked && this.dof > 0
        ? allowForLinked(data, data.linked, linearise(data, this), this.factor())
        : undefined;
    this.chiSquare =
      allowed?.chiSquare ?? (this.dof > 0 ? leadingMisfit(r, Math.sqrt(r.length), this.parameters) : 0);
    this.statedDof =
      allowed && allowed.statedDof < MOST_STATED_DOF && !data.estimated ? allowed.statedDof : undefined;
  }

  /** The same fit, judged as one of these standards. */
  judgedAs(data: Data): Solution {
    return new Solution(data, this.#family, this.degree, this.#r, Math.sqrt(this.unitChiSquare), this.shifts);
  }

  get exact(): boolean {
    return this.chiSquare <= this.noise;
  }

  get series(): Series {
    this.#series ??= new Series(
      wholeFunction(this.#family, leadingSolution(this.#r, Math.sqrt(this.#r.length), this.parameters)),
      this.#family.domain,
    );
    return this.#series;
  }

  /** A curve that varies by no more than rounding is flat, whatever the sign of that rounding. */
  get monotonic(): boolean {
    this.#monotonic ??=
      l1Norm(this.series.coefficients.slice(1)) > responseRounding(this.#data, this.#family) &&
      this.series.isMonotonic();
    return this.#monotonic;
  }

  /** The columns of S, where SSᵀ = (JᵀV⁻¹J)⁻¹ for the coefficients of the whole function. */
  factor(): number[][] {
    const columns = leadingInverse(this.#r, Math.sqrt(this.#r.length), this.parameters);
    const { multiplier, powers } = this.#family;
    return multiplier || powers ? columns.map((column) => timesMultiplier(this.#family, column)) : columns;
  }
}
