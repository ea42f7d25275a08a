import type { Calibration } from './calibration.ts';
import { brief } from './error.ts';
import type { Fit } from './fit.ts';
import { powerFormIsUsable } from './power.ts';
import { slopeWarnings } from './prediction-band.ts';
import { passesChiSquare } from './scores.ts';

/** What a warning is about. Later releases may add codes. */
export type WarningCode =
  | 'CHI_SQUARE_FAILED'
  | 'DEGREE_UNCERTAIN'
  | 'NON_MONOTONIC'
  | 'ILL_CONDITIONED_POWER_FORM'
  | 'LACK_OF_FIT'
  | 'SLOPE_UNCERTAIN'
  | 'SUSPECT_STANDARD';

/** A reason for doubt that does not stop the calculation. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

const SUSPECTS_NAMED = 3;

/** The warnings that follow from the chosen curve, whichever way it was chosen. */
export function fitWarnings(calibration: Calibration, fit: Fit): Warning[] {
  const { data, chiSquare, monotonic } = calibration.parts;
  const { dof, scale, series } = calibration;
  const { lackOfFit, suspects } = fit.diagnostics();
  const warnings: Warning[] = [];
  const warn = (code: WarningCode, message: string): number => warnings.push({ code, message });

  if (scale === null && !passesChiSquare({ chiSquare, dof })) {
    warn(
      'CHI_SQUARE_FAILED',
      `χ² is ${Number(chiSquare.toPrecision(4))} for ${dof} degrees of freedom: the standards scatter ${Number(Math.sqrt(chiSquare / dof).toPrecision(2))} times as much as their stated uncertainties allow, so results will look better than they are. Check the data and uncertainties, or estimate the scale.`,
    );
  }
  if (lackOfFit && lackOfFit.pValue < 0.01) {
    warn(
      'LACK_OF_FIT',
      `The standards miss the curve by more than their replicates differ (p = ${lackOfFit.pValue.toPrecision(2)}). Check their values, and the degree.`,
    );
  }
  if (suspects.length > 0) {
    const named = suspects
      .slice(0, SUSPECTS_NAMED)
      .map((i) => `(x = ${brief(data.x[i], ...data.xRange)}, y = ${brief(data.y[i], ...data.yRange)})`);
    const more = suspects.length > SUSPECTS_NAMED ? ` and ${suspects.length - SUSPECTS_NAMED} more` : '';
    warn(
      'SUSPECT_STANDARD',
      `Further from the curve than chance explains, worst first: ${named.join(', ')}${more}. Nothing was dropped; exclude a standard only for a known cause.`,
    );
  }
  if (monotonic) {
    warnings.push(
      ...slopeWarnings(
        calibration,
        'across the range',
        (part) => part.evaluate(series.domain[1]) - part.evaluate(series.domain[0]),
      ),
    );
  } else {
    warn(
      'NON_MONOTONIC',
      'The curve is flat or turns over inside the domain, so a response may have several stimuli. Lower the degree, or narrow the range.',
    );
  }
  if (!powerFormIsUsable(calibration)) {
    warn(
      'ILL_CONDITIONED_POWER_FORM',
      'Coefficients of powers of x cannot reproduce this curve in double precision. Use the Chebyshev form, or exported code.',
    );
  }
  return warnings;
}
