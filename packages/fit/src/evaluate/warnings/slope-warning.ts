import { l1Norm, l2Norm } from '@polycal/linalg/low-level';
import type { Series } from '@polycal/series';
import { coverageFactor } from '@polycal/uncertainty';
import type { Calibration } from '../../curve/calibration.ts';
import { roughly } from '../../outcome/number-in-message.ts';
import type { Remedy } from '../../outcome/remedy.ts';
import type { Warning } from '../../outcome/warning.ts';
import { warning } from '../../outcome/warning.ts';
import { shownAs } from '../../transform/transform.ts';
import { isOutside } from '../out-of-range.ts';
import type { ResultCheck } from './result-check.ts';

/** Past this value of Fieller's g = (t·u(slope)/slope)², the linearised interval is about 5 % too narrow. */
const MOST_FIELLER_G = 0.1;

/** The relative uncertainty of a slope past which it is warned of. */
const tolerableSlopeDoubt = ({ scatter }: Calibration): number =>
  Math.sqrt(MOST_FIELLER_G) / coverageFactor(0.95, scatter.dof);

const BY_INVERSION: Remedy = {
  method: { interval: 'inversion' },
  reason: 'The inversion interval does not linearise.',
};
const BY_MONTE_CARLO: Remedy = {
  method: { 'monte-carlo': '10000' },
  reason: 'Monte Carlo shows whether it does.',
};

function slopeWarning(where: string, relative: number, ...remedies: Remedy[]): Warning {
  return warning(
    'SLOPE_UNCERTAIN',
    `The slope ${where} is known only to ${roughly(100 * relative)} %, so the linearised interval of a stimulus may mislead.`,
    ...remedies,
  );
}

/** Warns if the rise of the curve from one end of the domain to the other is poorly known. */
export function overallSlopeWarnings(calibration: Calibration): Warning[] {
  const { series, errorCurves } = calibration;
  const rise = (curve: Series): number => curve.evaluate(series.domain[1]) - curve.evaluate(series.domain[0]);
  const relative = l2Norm(errorCurves.map(rise)) / Math.abs(rise(series));
  return relative > tolerableSlopeDoubt(calibration)
    ? [slopeWarning('across the range', relative, BY_MONTE_CARLO)]
    : [];
}

/** Whether bounds on the coefficients show that the check below cannot fail anywhere in the domain. */
function isSlopeKnownThroughout(calibration: Calibration): boolean {
  const [mean, ...rest] = calibration.slope.coefficients;
  const mostError = l2Norm(calibration.errorCurves.map((curve) => l1Norm(curve.derivative().coefficients)));
  return mostError < 0.99 * tolerableSlopeDoubt(calibration) * (Math.abs(mean) - l1Norm(rest));
}

/** The check that the slope is well known where a result lies. */
export function slopeCheck(calibration: Calibration): ResultCheck {
  const errorSlopes = calibration.errorCurves.map((curve) => curve.derivative());
  const tolerable = tolerableSlopeDoubt(calibration);
  const { domain } = calibration.series;
  const knownThroughout = isSlopeKnownThroughout(calibration);
  const relativeAt = (x: number): number => {
    const slope = calibration.slope.evaluate(x);
    let variance = 0;
    for (const errorSlope of errorSlopes) variance += (errorSlope.evaluate(x) / slope) ** 2;
    return Math.sqrt(variance);
  };
  return {
    code: 'SLOPE_UNCERTAIN',
    fails: (x) => (!knownThroughout || isOutside(x, domain)) && relativeAt(x) > tolerable,
    explain: (x) =>
      slopeWarning(
        `at ${shownAs(calibration.data.transforms?.stimulus, x)}`,
        relativeAt(x),
        BY_MONTE_CARLO,
        BY_INVERSION,
      ),
  };
}
