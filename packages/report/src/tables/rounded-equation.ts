import type { Fit } from '@polycal/fit';
import { evenlyOver, fittedValue } from '../words/variables.ts';
import { roundedTo } from '../words/wording.ts';
import { equationOf, equationWith, inFull, powersAreUsable } from './coefficients.ts';

/** Rounding all the coefficients moves the curve by no more than this part of its standard uncertainty. */
const PART = 0.1;
const PROBES = 40;
/** A step below this part of a coefficient is lost in the arithmetic. */
const FINEST = 1e-14;

/** For each coefficient, the power of ten that it may be rounded to. Coefficients are correlated, so their own uncertainties are no guide. */
function stepsOf(fit: Fit): number[] {
  const xs = evenlyOver(fit, 'stimulus', PROBES).map((x) => fittedValue(fit, 'stimulus', x));
  const own = xs.map((x) => Math.hypot(...fit.errorCurves.map((curve) => curve.evaluate(x))));
  // A curve has no uncertainty where it is forced through a point, and cannot be held to that.
  const least = fit.assumptions.constraint || fit.assumptions.powers ? Math.max(...own) / PROBES : 0;
  const count = fit.degree + 1;
  const isInPowers = powersAreUsable(fit);
  return Array.from({ length: count }, (_, k) => {
    const allowed = xs.map(
      (x, i) => (2 * PART * Math.max(least, own[i])) / count / (isInPowers ? Math.abs(x) ** k : 1),
    );
    return Number(`1e${Math.floor(Math.log10(Math.min(...allowed)))}`);
  });
}

/**
 * The equation with the digits that its uncertainty needs: rounding moves the curve by a tenth of its standard uncertainty
 * at most. Under a constraint or chosen powers, that uncertainty counts as no less than a fortieth of its greatest value.
 * The equation of a defined calibration is as it was given.
 */
export function roundedEquationOf(fit: Fit): string {
  if (fit.definition || !(powersAreUsable(fit) || fit.basis.name === 'chebyshev')) return equationOf(fit);
  const steps = stepsOf(fit);
  const isForcedToZero = (size: number, k: number): boolean =>
    k === 0 && fit.assumptions.constraint !== null && size < steps[0] / 2;
  return equationWith(fit, (size, k) =>
    isForcedToZero(size, k) ? '' : steps[k] > FINEST * size ? roundedTo(size, steps[k], 1) : inFull(size),
  );
}
