/** One way in which the scatter may grow: variance ∝ (d² + floor²)^power, where d is the distance that its `ScatterShape` defines. */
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
  /** The fitted stimulus from which d = (x − origin)/unit is measured. The scatter is least there, unless it is `exponential`. */
  readonly origin: number;
  /** The distance from the origin to the furthest standard. If the shape is `exponential`, it is that over which d grows by a factor e. */
  readonly unit: number;
  /** Whether d is exp((x − origin)/unit), as suits a logarithm, whose zero has no meaning. Default false. */
  readonly exponential?: boolean;
  /** The shapes that were weighed. */
  readonly candidates: readonly CandidateShape[];
}

/** How a shape measures its distance d. */
export type Ruler = Pick<ScatterShape, 'origin' | 'unit' | 'exponential'>;

/** The distance d of the fitted stimulus x. */
export const distanceOf = ({ origin, unit, exponential }: Ruler, x: number): number =>
  exponential ? Math.exp((x - origin) / unit) : (x - origin) / unit;

export const logVarianceUnder = (
  { power, floor }: Pick<CandidateShape, 'power' | 'floor'>,
  d: number,
): number => power * Math.log(d * d + floor * floor);

/** The variance of a reading at x, up to a factor. */
export function relativeVariance(shape: ScatterShape, x: number): number {
  const d = distanceOf(shape, x);
  let logarithm = 0;
  for (const candidate of shape.candidates)
    if (candidate.probability > 0) logarithm += candidate.probability * logVarianceUnder(candidate, d);
  return Math.exp(logarithm);
}

/** How much the candidates disagree at x: the variance, over them, of the logarithm of a reading's variance. */
export function shapeDoubt(shape: ScatterShape, x: number): number {
  const d = distanceOf(shape, x);
  let mean = 0;
  let meanSquare = 0;
  for (const candidate of shape.candidates) {
    const logarithm = candidate.logSize + logVarianceUnder(candidate, d);
    mean += candidate.probability * logarithm;
    meanSquare += candidate.probability * logarithm * logarithm;
  }
  return Math.max(0, meanSquare - mean * mean);
}
