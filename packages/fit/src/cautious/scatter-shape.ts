/** One way in which the scatter may grow: variance ∝ (d² + floor²)^power, where d = (x − origin)/unit. */
export interface CandidateShape {
  /** The power runs from 0, for constant scatter, to 1, for scatter in proportion to d. */
  readonly power: number;
  /** The d below which the scatter stops shrinking. */
  readonly floor: number;
  /** The posterior probability of this shape. Those of all the candidates sum to 1. */
  readonly probability: number;
  /** The logarithm of the sum of squares under it. Only its differences between candidates matter. */
  readonly logSize: number;
}

/** How the scatter depends on the stimulus: the geometric mean of the candidates, by their probabilities. */
export interface ScatterShape {
  /** The stimulus at which the scatter is least. */
  readonly origin: number;
  /** The distance from there of the furthest standard. */
  readonly unit: number;
  /** The shapes that were weighed. */
  readonly candidates: readonly CandidateShape[];
}

export const logVarianceUnder = (
  { power, floor }: Pick<CandidateShape, 'power' | 'floor'>,
  d: number,
): number => power * Math.log(d * d + floor * floor);

/** The variance of a reading at x, up to a factor. */
export function relativeVariance({ origin, unit, candidates }: ScatterShape, x: number): number {
  let logarithm = 0;
  for (const candidate of candidates)
    logarithm += candidate.probability * logVarianceUnder(candidate, (x - origin) / unit);
  return Math.exp(logarithm);
}

/** How much the candidates disagree at x: the variance, over them, of the logarithm of a reading's variance. */
export function shapeDoubt({ origin, unit, candidates }: ScatterShape, x: number): number {
  let mean = 0;
  let meanSquare = 0;
  for (const candidate of candidates) {
    const logarithm = candidate.logSize + logVarianceUnder(candidate, (x - origin) / unit);
    mean += candidate.probability * logarithm;
    meanSquare += candidate.probability * logarithm * logarithm;
  }
  return Math.max(0, meanSquare - mean * mean);
}
