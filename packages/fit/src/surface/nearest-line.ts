import { Series } from '@polycal/series';
import type { Fit } from './fit.ts';

/** A straight line, in the variables that were fitted. */
export interface Line {
  /** The change of the response for one unit of the stimulus. */
  readonly slope: number;
  /** The response at a stimulus of zero. */
  readonly offset: number;
}

/** The straight line that a curve keeps closest to, which is its first two Chebyshev terms. It lets curves of different degrees be set side by side. */
export function nearestLine({ series }: Fit): Line {
  const [middle, rise = 0] = Series.from(series).coefficients;
  const [low, high] = series.domain;
  const slope = (2 * rise) / (high - low);
  return { slope, offset: middle - slope * (low / 2 + high / 2) };
}
