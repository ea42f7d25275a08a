import type { Fit } from '@polycal/fit';
import { evenlyOver } from './variables.ts';
import { nameOf, unitOf } from './wording.ts';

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
  const differences = evenlyOver(fit, 'stimulus', 20).map((x) => Math.abs(fit.certainResponse(x) - x));
  return Math.max(...differences) / (fit.domain[1] - fit.domain[0]);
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
