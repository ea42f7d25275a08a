import { AbsUncertainty, type Fit, PolyCalError, type Uncertainty } from '@polycal/fit';
import { chiSquarePValue, fPValue, fQuantile } from '@polycal/uncertainty';
import type { SlopeRatio } from './comparison.ts';
import type { Entry } from './entries.ts';

/** The response of a curve, with the errors of the curve alone. */
const responseAt = (fit: Fit, x: number): Uncertainty =>
  fit.response(new AbsUncertainty(x, 0), { extrapolate: true });

/** The slope of a curve, in the user's units. */
function slopeAt(fit: Fit, x: number, y: number): number {
  const { stimulus, response } = fit.transforms;
  return (
    (fit.series.derivative().evaluate(stimulus?.apply(x) ?? x) * (stimulus?.derivative(x) ?? 1)) /
    (response?.derivative(y) ?? 1)
  );
}

/** One calibration's stimulus for another's response at x, less x. Throws `OUT_OF_RANGE` if the first does not lead to that response. */
export function changeAt(used: Entry, actual: Entry, x: number): Uncertainty {
  const response = responseAt(actual.fit, x);
  const [found] = used.fit.stimulusBatch([response.value], 0, { extrapolate: true }).values;
  if (Number.isNaN(found))
    throw new PolyCalError(
      'OUT_OF_RANGE',
      `At ${Number(x.toPrecision(6))}, ${actual.name} gives a response that the curve of ${used.name} does not reach. They are too unlike to compare.`,
    );
  const error = response.sub(responseAt(used.fit, found));
  return error
    .sub(error.value)
    .div(slopeAt(used.fit, found, response.value))
    .add(found - x);
}

/** With more degrees of freedom than this, F is χ² to the digits that it keeps. */
const MOST_DOF = 1e7;

/** The tail of F for a change. */
export function tailOf({ value, uncertainty, dof }: Uncertainty, coefficients: number): number {
  if (value === 0) return 1;
  if (uncertainty === 0) return 0;
  const square = (value / uncertainty) ** 2;
  return dof > MOST_DOF
    ? chiSquarePValue(square, coefficients)
    : fPValue(square / coefficients, coefficients, dof);
}

/** The edges of Scheffé's band, which holds at every stimulus at once. */
export function bandOf(
  { value, uncertainty, dof }: Uncertainty,
  coefficients: number,
  coverage: number,
): { low: number; high: number } {
  const halfWidth =
    uncertainty *
    Math.sqrt(coefficients * fQuantile(coverage, coefficients, dof > MOST_DOF ? Infinity : dof));
  return { low: value - halfWidth, high: value + halfWidth };
}

/** The ratio of two slopes, if both curves are straight in the user's own variables. */
export function slopeRatioOf(
  old: Fit,
  recent: Fit,
  [low, high]: readonly [number, number],
  coverage: number,
): SlopeRatio | undefined {
  if (
    [old, recent].some(({ degree, transforms }) => degree > 1 || transforms.stimulus || transforms.response)
  )
    return undefined;
  const rise = (fit: Fit): Uncertainty => responseAt(fit, high).sub(responseAt(fit, low));
  const ratio = rise(recent).div(rise(old));
  const { low: least, high: greatest } = ratio.interval(coverage);
  return { value: ratio.value, uncertainty: ratio.uncertainty, low: least, high: greatest };
}
