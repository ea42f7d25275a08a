import type { Calibration } from '../curve/calibration.ts';
import { statementOf } from '../curve/parts.ts';
import { powerFormIsUsable } from '../curve/power-form.ts';
import type { Search } from '../degree/search.ts';
import { searchWarnings } from '../degree/search-warnings.ts';
import { overallSlopeWarnings } from '../evaluate/warnings/slope-warning.ts';
import { numberInMessage } from '../outcome/number-in-message.ts';
import type { Warning } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import { countDistinct } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import { type DeniedAssumptions, deniedAssumptions } from './assumption-warnings.ts';
import type { Diagnostics } from './diagnostics.ts';
import { grossMiss, missInWords } from './gross-miss.ts';
import type { LackOfFit } from './lack-of-fit.ts';
import { hasNoScatter, noScatterWarning, scaleWarnings } from './scale-warnings.ts';
import { thinned } from './second-look.ts';
import { suggestedTransform } from './suggest-transform.ts';
import { wideGapWarnings } from './wide-gap.ts';

const SUSPECTS_NAMED = 3;

function suspectWarnings({ x, y, xRange, yRange }: Data, suspects: readonly number[]): Warning[] {
  if (suspects.length === 0) return [];
  const named = suspects
    .slice(0, SUSPECTS_NAMED)
    .map((i) => `(x = ${numberInMessage(x[i], ...xRange)}, y = ${numberInMessage(y[i], ...yRange)})`);
  const more = suspects.length > SUSPECTS_NAMED ? ` and ${suspects.length - SUSPECTS_NAMED} more` : '';
  const message = `Further from the curve than chance explains, worst first: ${named.join(', ')}${more}. Nothing was dropped; exclude a standard only for a known cause.`;
  return [warning('SUSPECT_STANDARD', message)];
}

/** A cautious fit, or one over occasions, has put any misfit into the scatter, but can see none if no level is spare. */
function misfitWarnings(
  { data, parts: { caution, occasions, factor } }: Calibration,
  lackOfFit: LackOfFit | null,
): Warning[] {
  if (caution || occasions) {
    if (countDistinct(data, undefined, factor.length + 1) > factor.length) return [];
    const message =
      'The curve passes through every level, so neither its shape nor an error shared by replicates could be allowed for. Add a level.';
    return [warning('DEGREE_UNCERTAIN', message)];
  }
  if (!lackOfFit || lackOfFit.pValue >= 0.01) return [];
  const message = `The standards miss the curve by more than their replicates differ (p = ${lackOfFit.pValue.toPrecision(2)}). Check their values, and the degree.`;
  return [warning('LACK_OF_FIT', message)];
}

/** No other warning silences this one. */
function grossWarnings(calibration: Calibration): Warning[] {
  const miss = grossMiss(thinned(calibration.parts.data), calibration.series);
  if (!miss) return [];
  return [
    warning(
      'LACK_OF_FIT',
      `The curve misses the standards grossly: ${missInWords(calibration, miss)}. Its results cannot be relied on.`,
    ),
  ];
}

function fewOccasions({ parts: { occasions } }: Calibration): Warning[] {
  if (occasions?.names.length !== 2) return [];
  const message =
    'Two occasions say little of how occasions differ, so intervals are very wide: up to 12.7 standard uncertainties, where a third would make them 4.3.';
  return [warning('FEW_OCCASIONS', message)];
}

export function curveWarnings(calibration: Calibration): Warning[] {
  const warnings = calibration.parts.monotonic ? overallSlopeWarnings(calibration) : [];
  if (!calibration.parts.monotonic) {
    const message =
      'The curve is flat or turns over inside the domain, so a response may have several stimuli. Lower the degree, or narrow the range.';
    warnings.push(warning('NON_MONOTONIC', message));
  }
  if (!powerFormIsUsable(calibration)) {
    const message =
      'Coefficients of powers of x cannot reproduce this curve in double precision. Use the Chebyshev form, or exported code.';
    warnings.push(warning('ILL_CONDITIONED_POWER_FORM', message));
  }
  return warnings;
}

/** One doubt about the degree is enough, and that about a wide gap has a remedy. */
function degreeWarnings(calibration: Calibration, search: Search): Warning[] {
  const ofGap = wideGapWarnings(calibration, search);
  return [...ofGap, ...searchWarnings(search).filter(({ code }) => code !== ofGap[0]?.code)];
}

function explanationsOf(calibration: Calibration, suspects: readonly number[]): DeniedAssumptions {
  if (hasNoScatter(calibration)) return { warnings: [noScatterWarning(calibration)], silenced: [], suspects };
  const transform = suggestedTransform(calibration);
  if (transform)
    return { warnings: [transform], silenced: ['NON_MONOTONIC', 'DEGREE_UNCERTAIN'], suspects: [] };
  if (calibration.parts.caution) return { warnings: [], silenced: [], suspects };
  return deniedAssumptions(calibration, suspects);
}

/** Every reason to doubt a fit. One that explains others comes first, and silences those that would mislead. */
export function fitWarnings(calibration: Calibration, search: Search, diagnostics: Diagnostics): Warning[] {
  const { warnings, silenced, suspects, explainsMiss } = explanationsOf(calibration, diagnostics.suspects);
  const gross = explainsMiss ? [] : grossWarnings(calibration);
  const heard = ({ code }: Warning): boolean => !silenced.includes(code);
  return [
    ...warnings.filter(({ code }) => code === 'TRANSFORM_SUGGESTED'),
    ...gross,
    ...warnings.filter(({ code }) => code !== 'TRANSFORM_SUGGESTED'),
    ...degreeWarnings(calibration, search).filter(heard),
    ...fewOccasions(calibration),
    ...scaleWarnings(calibration),
    ...misfitWarnings(calibration, gross.length > 0 ? null : diagnostics.lackOfFit).filter(heard),
    ...suspectWarnings(statementOf(calibration.parts).data, suspects),
    ...curveWarnings(calibration),
  ];
}
