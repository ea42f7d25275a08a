import { type Fit, Replicates } from '@polycal/fit';

/** One reading of a standard, or the mean of a few in a row, as the search for hidden structure sees it. */
export interface Observation {
  /** The index of its first point among those that were fitted. */
  readonly point: number;
  /** How many readings it is the mean of. */
  readonly count: number;
  readonly x: number;
  /** The response less the curve, in the user's unit. */
  readonly residual: number;
  /** The response that is expected at its level. */
  readonly expected: number;
  /** Where that lies in the range of the responses, from −1 to 1. An effect on the gain is in proportion to it. */
  readonly height: number;
  /** Where its level lies in the order of the levels, from 0 to 1. */
  readonly rank: number;
  /** The terms by which the curve may be out there, if levels are not repeated. */
  readonly terms: readonly number[];
}

/** The standards of a fit, ready to be searched. */
export interface Observed {
  readonly all: readonly Observation[];
  /** Whether levels are repeated. Readings are then compared within their level, and the curve plays no part. */
  readonly isRepeated: boolean;
}

/** Larger data are thinned, since these questions are settled long before. */
const MOST_OBSERVATIONS = 2000;

/** The Chebyshev polynomials up to one degree more than the fit's, as errors of the user's response. */
function termsAt({ series, transforms, degree }: Fit, x: number, y: number): number[] {
  const [low, high] = series.domain;
  const t = Math.max(-1, Math.min(1, (2 * (transforms.stimulus?.apply(x) ?? x) - low - high) / (high - low)));
  const stretch = 1 / (transforms.response?.derivative(y) ?? 1);
  return Array.from({ length: degree + 2 }, (_, k) => stretch * Math.cos(k * Math.acos(t)));
}

export function observe(fit: Fit): Observed {
  const { x, y } = fit.standards;
  const count = Math.min(x.length, MOST_OBSERVATIONS);
  // Steps that are not all alike fall in with no cycle of the levels.
  const points = Array.from({ length: count }, (_, k) =>
    Math.floor(((k + (count < x.length ? (k * 0.618) % 1 : 0)) * x.length) / count),
  );
  const levels = new Map<number, Replicates>();
  for (const i of points) levels.set(x[i], (levels.get(x[i]) ?? new Replicates()).add(y[i]));
  const isRepeated = count - levels.size >= Math.max(3, count / 3);
  const ranks = new Map(
    [...levels.keys()].sort((a, b) => a - b).map((level, k) => [level, k / (levels.size - 1)]),
  );
  const expected = isRepeated
    ? points.map((i) => levels.get(x[i])?.mean ?? 0)
    : Array.from(
        fit.responseBatch(
          points.map((i) => x[i]),
          0,
        ).values,
      );
  const [low, high] = [Math.min(...expected), Math.max(...expected)];
  const all = points.map((point, k) => ({
    point,
    count: 1,
    x: x[point],
    residual: y[point] - expected[k],
    expected: expected[k],
    height: (2 * expected[k] - low - high) / (high - low),
    rank: ranks.get(x[point]) ?? 0,
    terms: isRepeated ? [] : termsAt(fit, x[point], expected[k]),
  }));
  return { all, isRepeated };
}

/** Readings of one level in a row are one visit to it, and may share an error that says nothing of the order. */
export function visitsOf(all: readonly Observation[]): Observation[] {
  const visits: Observation[] = [];
  for (const next of all) {
    const last = visits.at(-1);
    if (last?.x !== next.x) visits.push(next);
    else
      visits[visits.length - 1] = {
        ...last,
        count: last.count + 1,
        residual: last.residual + (next.residual - last.residual) / (last.count + 1),
      };
  }
  return visits;
}
