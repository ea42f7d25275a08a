import type { Fit } from '@polycal/fit';
import { evenlyOver } from './variables.ts';
import { nameOf, titleOf, unitOf } from './wording.ts';

const INDICATION = /indicat|reading|display|measured|\b(?:uut|duc|dut)\b|under test/i;

/** A unit as it is compared. Letter case counts, since mV is not MV. */
const plain = (unit: string): string => unit.normalize('NFKC').replace(/^(?:deg\.?|[°˚o](?= ?[CF]))|\s/g, '');

/** Whether both units are stated, and differ. A ratio to an internal standard has none to share. */
export function unitsDiffer(fit: Fit): boolean {
  const [x, y] = [unitOf(fit, 'stimulus'), unitOf(fit, 'response')].map(plain);
  return Boolean(fit.annotations.internalStandard) || (x !== '' && y !== '' && x !== y);
}

/** How far the curve strays from y = x, as a part of its range. */
function departure(fit: Fit): number {
  const stimuli = evenlyOver(fit, 'stimulus', 20);
  const differences = fit.responseBatch(stimuli, 0).values.map((y, i) => Math.abs(y - stimuli[i]));
  return Math.max(...differences) / (fit.domain[1] - fit.domain[0]);
}

/** Why a response plainly is not an indication of its stimulus, if it is not. */
export function whyNoIndication(fit: Fit): string | undefined {
  const names = `${titleOf(fit, 'stimulus')} and ${titleOf(fit, 'response')}`;
  if (unitsDiffer(fit)) return `${names} have different units`;
  const [low, high] = fit.responseBatch(fit.domain, 0).values;
  const units = [unitOf(fit, 'stimulus'), unitOf(fit, 'response')].filter(Boolean);
  return units.length < 2 && high < low
    ? `${names} run in opposite directions, and so are not one quantity`
    : undefined;
}

/** A reason to doubt that a response can be taken from its stimulus, if nothing shows that the two share a unit. */
export function doubtAboutCorrections(fit: Fit): string | undefined {
  if (sharesUnit(fit) || (unitOf(fit, 'stimulus') && unitOf(fit, 'response'))) return undefined;
  return `Corrections have a meaning only if ${titleOf(fit, 'stimulus')} and ${titleOf(fit, 'response')} are in one unit, and neither their headers nor the curve show that they are.`;
}

/** Whether the curve is so near y = x that a plot of it would show nothing. */
export const isNearDiagonal = (fit: Fit): boolean => departure(fit) <= 0.1;

/**
 * Whether the response is an indication of the stimulus, as for a thermometer: the two have one unit; or, if a unit is
 * missing, the curve is within 2 % of y = x, or within 10 % and the response is called a reading or an indication.
 */
export function sharesUnit(fit: Fit): boolean {
  if (!fit.monotonic || unitsDiffer(fit)) return false;
  if (unitOf(fit, 'stimulus') && unitOf(fit, 'response')) return true;
  return INDICATION.test(nameOf(fit, 'response')) ? isNearDiagonal(fit) : departure(fit) <= 0.02;
}
