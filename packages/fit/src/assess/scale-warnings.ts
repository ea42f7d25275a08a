import type { Calibration } from '../curve/calibration.ts';
import { statementOf } from '../curve/parts.ts';
import { misfitPValue, passesChiSquare } from '../degree/scores.ts';
import { roughly } from '../outcome/number-in-message.ts';
import type { Remedy } from '../outcome/remedy.ts';
import { cautiousRemedy } from '../outcome/remedy.ts';
import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import type { Data } from '../problem/data.ts';
import { rangeOf } from '../problem/range.ts';
import { roundingVariance, stepsOf } from '../problem/resolution.ts';
import { finalWhitening } from '../solve/linearise.ts';
import { responseRounding } from '../solve/solution.ts';
import { unitErrorNorm } from '../solve/whitening.ts';

/** Whether the scale is estimated from residuals that are all the rounding of arithmetic. */
export function hasNoScatter({ data, scale, parts }: Calibration): boolean {
  if (scale === null || !parts.data.estimated) return false;
  const norm = unitErrorNorm(finalWhitening(data, parts), data.x.length);
  return parts.chiSquare <= (responseRounding(data, parts.family) * norm) ** 2;
}

export function noScatterWarning({ parts }: Calibration): Warning {
  const effect = parts.caution ? 'rest on their last digit alone' : 'show next to no uncertainty';
  const steps = stepsOf(statementOf(parts).data);
  const step = typeof steps === 'number' ? steps : roughly(rangeOf(steps)?.[1] ?? 0);
  const uy = Math.sqrt(roundingVariance(step)).toExponential(1);
  return warning(
    'NO_SCATTER',
    `The standards lie exactly on the curve, so results ${effect}.`,
    step > 0
      ? {
          method: { uy, weights: null, 'estimate-scale': null },
          reason: `If the readings were rounded to steps of ${step}, 0.29 of that step is their uncertainty.`,
        }
      : {
          method: {},
          asks: ['uy'],
          reason: 'State the uncertainty of the readings, if only as 0.29 of their smallest step.',
        },
  );
}

/** Whether the errors of different levels are correlated. Those of one level's replicates show in the scatter. */
function linksLevels({ x, stimulusErrors, responseErrors }: Data): boolean {
  const links = (entry: number, at: number): boolean =>
    entry !== 0 && x[Math.floor(at / x.length)] !== x[at % x.length];
  return Boolean(stimulusErrors?.matrix?.some(links) || responseErrors?.matrix?.some(links));
}

const STATE_AS_SHARED: Remedy = {
  method: {},
  asks: ['shared-ux', 'shared-uy'],
  reason: 'So that they are neither averaged out nor scaled, state the errors that the standards share.',
};

/** What the size of χ² says of the stated uncertainties. */
export function scaleWarnings({
  dof,
  scale,
  parts: { data, chiSquare, statedDof, caution, occasions },
}: Calibration): Warning[] {
  if (data.estimated) {
    if (!linksLevels(data)) return [];
    const message = `The whole covariance is scaled by ${roughly(scale ?? 1)}, though the scatter says nothing of the errors that it shares.`;
    return [warning('SHARED_ERROR_LIKELY', message, STATE_AS_SHARED)];
  }
  if (dof === 0) return [];
  const statistic = `χ² is ${Number(chiSquare.toPrecision(4))} for ${dof} degrees of freedom`;
  if (misfitPValue({ chiSquare, dof, statedDof }) > 0.999) {
    const message = `The standards scatter far less than their stated uncertainties (${statistic}). Those may be too large, or common to all, and then do not average out.`;
    return [warning('SHARED_ERROR_LIKELY', message, STATE_AS_SHARED)];
  }
  // A cautious fit, or one over occasions, has inflated them already.
  if (caution || occasions || passesChiSquare({ chiSquare, dof, statedDof })) return [];
  const message = `${statistic}: the standards scatter ${roughly(Math.sqrt(chiSquare / dof))} times as much as their stated uncertainties allow, so results will look better than they are. Check the data and uncertainties.`;
  return [warning('CHI_SQUARE_FAILED', message, cautiousRemedy('A cautious fit enlarges them to match.'))];
}
