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

/** Where such a climb ends among eligible curves, with the higher degree that it gave up if that fitted clearly better. */
export function climbToEligible(
  weighting: Weighting,
  least: number,
  most: number,
  eligible: (degree: number) => boolean,
): { degree: number; turning?: number } | undefined {
  const reached = climb(weighting, least, most);
  for (let degree = reached; ; degree = climb(weighting, least, degree - 1)) {
    if (eligible(degree)) {
      const clearly = degree < reached && weighting(reached).extraTermsPValue(degree, reached) < 0.01;
      return { degree, turning: clearly ? reached : undefined };
    }
    if (degree === least) break;
  }
  for (let degree = least; degree <= most; degree++) if (eligible(degree)) return { degree };
  return undefined;
}
