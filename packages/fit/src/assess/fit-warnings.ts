import type { Calibration } from '../curve/calibration.ts';
import { powerFormIsUsable } from '../curve/power-form.ts';
import { passesChiSquare } from '../degree/scores.ts';
import { overallSlopeWarnings } from '../evaluate/slope-warning.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import type { Warning, WarningCode } from '../outcome/warning.ts';
import type { Diagnostics } from './diagnostics.ts';

const SUSPECTS_NAMED = 3;

/** The warnings that follow from the chosen curve, whichever way it was chosen. */
export function fitWarnings(calibration: Calibration, diagnostics: Diagnostics): Warning[] {
  const { data, chiSquare, monotonic } = calibration.parts;
  const { dof, scale } = calibration;
  const { lackOfFit, suspects } = diagnostics;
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
      .map(
        (i) =>
          `(x = ${numberInMessage(data.x[i], ...data.xRange)}, y = ${numberInMessage(data.y[i], ...data.yRange)})`,
      );
    const more = suspects.length > SUSPECTS_NAMED ? ` and ${suspects.length - SUSPECTS_NAMED} more` : '';
    warn(
      'SUSPECT_STANDARD',
      `Further from the curve than chance explains, worst first: ${named.join(', ')}${more}. Nothing was dropped; exclude a standard only for a known cause.`,
    );
  }
  if (monotonic) {
    warnings.push(...overallSlopeWarnings(calibration));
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
