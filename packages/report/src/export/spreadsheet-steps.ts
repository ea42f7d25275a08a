import type { Curve } from './curve.ts';

export const horner = (powers: readonly number[], t: number): number =>
  powers.reduceRight((sum, a) => a + t * sum, 0);

/** The responses within this of the reading count as solved: a formula that misses by more gives #N/A. */
export const allowedMiss = (value: readonly number[]): number =>
  32 * Number.EPSILON * value.reduce((sum, a) => sum + Math.abs(a), 0);

const NEWTON_STEPS = 6;
const PROBES = 2000;

/**
 * A sheet cannot loop, so the inverse is a fixed row of steps: some bisections, then Newton's method. Finds the
 * shortest row that solves a fine grid of responses, with one Newton step to spare.
 */
export function stepsNeeded(
  { tLow, tHigh, yLow, yHigh }: Curve,
  value: readonly number[],
  slope: readonly number[],
): { bisections: number; newton: number } {
  const clamp = (t: number): number => Math.max(Math.min(tLow, tHigh), Math.min(Math.max(tLow, tHigh), t));
  for (let bisections = 0; bisections < 52; bisections += 2) {
    let newton = 0;
    for (let i = 0; i <= PROBES && newton < NEWTON_STEPS; i++) {
      const y = horner(value, tLow + ((tHigh - tLow) * i) / PROBES);
      let t = bisections > 0 ? (tLow + tHigh) / 2 : tLow + ((y - yLow) / (yHigh - yLow)) * (tHigh - tLow);
      for (let k = 0; k < bisections; k++)
        t += (Math.sign(y - horner(value, t)) * (tHigh - tLow)) / 2 ** (k + 2);
      let steps = 0;
      for (; steps < NEWTON_STEPS && !(Math.abs(horner(value, t) - y) <= allowedMiss(value) / 4); steps++) {
        t = clamp(t - (horner(value, t) - y) / horner(slope, t));
      }
      newton = Math.max(newton, steps);
    }
    if (newton < NEWTON_STEPS) return { bisections, newton: newton + 1 };
  }
  return { bisections: 52, newton: 0 };
}
