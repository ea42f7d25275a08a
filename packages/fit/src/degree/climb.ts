import type { Weighting } from './level-means.ts';

/**
 * Climbs while, on the means of the levels, the next term is significant at 5 % or the next two at 1 %. A further term
 * can pass for scatter that grows, so it must also pass, at twice that risk, under the weights of the lower degree.
 */
export function climb(weighting: Weighting, from: number, most: number): number {
  const significant = (low: number, high: number, risk: number): boolean =>
    high <= most &&
    weighting(high).extraTermsPValue(low, high) < risk &&
    weighting(low).extraTermsPValue(low, high) < 2 * risk;
  let degree = from;
  for (;;) {
    if (significant(degree, degree + 1, 0.05)) degree += 1;
    else if (significant(degree, degree + 2, 0.01)) degree += 2;
    else return degree;
  }
}

/** Where a climb among eligible curves ended. */
export interface Climbed {
  readonly degree: number;
  /** Whether the climb would have ended elsewhere, had every curve been eligible. */
  readonly diverted: boolean;
  /** The higher degree that was given up, if it fitted clearly better. */
  readonly turning?: number;
}

/** The eligible degree at which a climb that may go no higher than before ends, or else the lowest that there is. */
function fallBack(
  weighting: Weighting,
  least: number,
  most: number,
  reached: number,
  eligible: (degree: number) => boolean,
): number | undefined {
  for (let degree = reached; degree > least; ) {
    degree = climb(weighting, least, degree - 1);
    if (eligible(degree)) return degree;
  }
  for (let degree = least; degree <= most; degree++) if (eligible(degree)) return degree;
  return undefined;
}

/**
 * Where such a climb ends among eligible curves. If the curve that it reaches turns over, the climb falls back, and then
 * goes on to each eligible degree that is better at the same risks. On an S-shaped curve, degree 2 often turns over where 4 does not.
 */
export function climbToEligible(
  weighting: Weighting,
  least: number,
  most: number,
  eligible: (degree: number) => boolean,
): Climbed | undefined {
  const reached = climb(weighting, least, most);
  if (eligible(reached)) return { degree: reached, diverted: false };
  const isBetter = (high: number, low: number, risk: number): boolean =>
    high > low && weighting(high).extraTermsPValue(low, high) < risk;
  let degree = fallBack(weighting, least, most, reached, eligible);
  if (degree === undefined) return undefined;
  for (let higher: number = degree + 1; higher <= most; higher++)
    if (isBetter(higher, degree, higher === degree + 1 ? 0.05 : 0.01) && eligible(higher)) degree = higher;
  return { degree, diverted: true, turning: isBetter(reached, degree, 0.01) ? reached : undefined };
}
