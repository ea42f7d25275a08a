import { DoubleDouble, dot, l1Norm, l2Norm, outerProductSum } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { applyWeights, responseWhitening } from '../solve/whitening.ts';
import type { Calibration } from './calibration.ts';

/** The calibration function in powers of x itself, constant first. Under a transform, x and y are the transformed variables. */
export interface PowerForm {
  /** aₖ of f = Σ aₖxᵏ, each in the unit of y per unit of x to the power k. */
  readonly coefficients: readonly number[];
  /** The standard uncertainty of each coefficient. They are correlated, so propagate with `covariance`. */
  readonly uncertainties: readonly number[];
  /** The covariance of `coefficients`, with any estimated scale included. */
  readonly covariance: readonly (readonly number[])[];
}

/** y − f(x) and the basis at x, in double-double. */
function residualAt(
  c: readonly DoubleDouble[],
  [low, high]: readonly [number, number],
  x: number,
  y: number,
): { residual: DoubleDouble; basis: DoubleDouble[] } {
  const t = new DoubleDouble(x, -low).sub(new DoubleDouble(high, -x)).div(new DoubleDouble(high, -low));
  const twice = t.add(t);
  const basis = [new DoubleDouble(1), t];
  for (let k = 2; k < c.length; k++) basis.push(twice.mul(basis[k - 1]).sub(basis[k - 2]));
  let residual = new DoubleDouble(y);
  for (let k = 0; k < c.length; k++) residual = residual.sub(c[k].mul(basis[k]));
  return { residual, basis };
}

/**
 * The Chebyshev coefficients to more than double precision, by iterative refinement: c += SSᵀ·AᵀV⁻¹(y − Ac).
 * The residual and its product with A are both in double-double; with a large residual, the second matters most.
 */
function refine({ series, data, parts: { factor, constraint } }: Calibration): DoubleDouble[] {
  const { x, y } = data;
  let c = series.coefficients.map((value) => new DoubleDouble(value));
  if (constraint?.point) c[0] = c[0].add(residualAt(c, series.domain, ...constraint.point).residual);
  // With uncertain stimuli the iteration's tolerance, not rounding, limits the digits.
  if (data.stimulusErrors) return c;
  const whitening = responseWhitening(data);
  const { sigma, lower } = whitening;
  for (let round = 0; round < 2; round++) {
    const correlated =
      lower &&
      applyWeights(
        whitening,
        x.map((at, i) => residualAt(c, series.domain, at, y[i]).residual.high),
      );
    const sums = c.map(() => new DoubleDouble(0));
    for (let i = 0; i < x.length; i++) {
      const { residual, basis } = residualAt(c, series.domain, x[i], y[i]);
      const weighted = correlated
        ? new DoubleDouble(correlated[i])
        : sigma
          ? residual.mul(new DoubleDouble(sigma[i] ** -2))
          : residual;
      for (let k = 0; k < c.length; k++) sums[k] = sums[k].add(basis[k].mul(weighted));
    }
    const gradient = sums.map((sum) => sum.high);
    const steps = factor.map((column) => dot(column, gradient));
    c = c.map((value, k) =>
      value.add(
        new DoubleDouble(
          dot(
            steps,
            factor.map((column) => column[k]),
          ),
        ),
      ),
    );
  }
  return c;
}

export function powerForm(calibration: Calibration): PowerForm {
  const throughOrigin = calibration.parts.constraint?.point?.[0] === 0;
  const toPowers = (c: readonly number[]): number[] => new Series(c, calibration.series.domain).toPowers();
  const refined = refine(calibration);
  const corrections = toPowers(refined.map(({ low }) => low));
  const { definition } = calibration.parts;
  const coefficients =
    definition?.inverse === false
      ? [...definition.coefficients]
      : toPowers(refined.map(({ high }) => high)).map((value, k) =>
          Number.isFinite(value) ? value + corrections[k] : value,
        );
  const columns = calibration.coefficientErrors.map(toPowers);
  if (throughOrigin) {
    coefficients[0] = calibration.parts.family.offset;
    for (const column of columns) column[0] = 0;
  }
  const { powers } = calibration.parts.family;
  for (let k = 0; powers && k < coefficients.length; k++)
    if (!powers.includes(k)) for (const terms of [coefficients, ...columns]) terms[k] = 0;
  return {
    coefficients,
    uncertainties: coefficients.map((_, k) => l2Norm(columns.map((column) => column[k]))),
    covariance: outerProductSum(columns),
  };
}

/** Whether rounding in Σ aₖxᵏ stays under a thousandth of the curve's own uncertainty, or 1e-10 of its size. */
export function powerFormIsUsable(calibration: Calibration): boolean {
  const { domain, coefficients } = calibration.series;
  const powers = calibration.series.toPowers();
  const x = Math.abs(domain[0]) > Math.abs(domain[1]) ? domain[0] : domain[1];
  const rounding = Number.EPSILON * powers.reduceRight((sum, a) => sum * Math.abs(x) + Math.abs(a), 0);
  const miss = Math.abs(powers.reduceRight((sum, a) => sum * x + a, 0) - calibration.series.evaluate(x));
  const allowed = Math.max(
    1e-3 * l2Norm(calibration.loadings((domain[0] + domain[1]) / 2)),
    1e-10 * l1Norm(coefficients),
  );
  return Math.max(rounding, miss) <= allowed;
}
