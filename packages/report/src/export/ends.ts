import type { Fit } from '@polycal/fit';
import { fittedValue } from '../words/variables.ts';

/** A point of the curve in the fitted variables. `given` is its response in the user's unit, if rounding must not move that. */
export interface End {
  readonly x: number;
  readonly y: number;
  readonly given: number;
}

const BISECTIONS = 60;
const ROUNDING = 1e-13;
/** This stands for no limit, in languages that have no literal for infinity. */
const HUGE = 1e300;

/** The point at a response, if it has a stimulus. */
function pointAt(fit: Fit, given: number): End | undefined {
  const [x] = fit.stimulusBatch([given], 0).values;
  return Number.isNaN(x)
    ? undefined
    : { x: fittedValue(fit, 'stimulus', x), y: fittedValue(fit, 'response', given), given };
}

/**
 * The point at an end of the range of responses. Beyond the domain the curve may go flat, or leave the range of its
 * transform, before it gets there. The last response on the way that has a stimulus then takes its place.
 */
function furthestTowards(fit: Fit, end: number): End[] {
  let point = pointAt(fit, end);
  if (point) return [point];
  let [inside, outside] = [fit.responseRange[0] / 2 + fit.responseRange[1] / 2, end];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = inside / 2 + outside / 2;
    const found = pointAt(fit, middle);
    if (found) [point, inside] = [found, middle];
    else outside = middle;
  }
  return point ? [point] : [];
}

/** The least and the greatest response that have a stimulus, in the user's unit. */
export function convertibleRange(fit: Fit): [number, number] {
  // A curve through the origin may miss it by rounding, and a reading of 0 must still be in range.
  const isZero = (end: number): boolean =>
    Math.abs(end) < ROUNDING * (fit.responseRange[1] - fit.responseRange[0]) && pointAt(fit, 0) !== undefined;
  const [low, high] = fit.responseRange.map((end) =>
    isZero(end) ? 0 : (furthestTowards(fit, end)[0]?.given ?? end),
  );
  return [low, high];
}

/** The points with the least and the greatest fitted response that can be converted. */
export function endsOf(fit: Fit): [End, End] {
  const ofRange = fit.responseRange.flatMap((y) => furthestTowards(fit, y)).sort((a, b) => a.y - b.y);
  // A curve that passes the zero of a root or a reciprocal inside its domain goes further than the range says.
  const passing = fit.series.domain
    .map((x) => ({ x, y: fit.series.evaluate(x), given: Number.NaN }))
    .filter(({ y }) => ofRange.length < 2 || Number.isNaN(fit.transforms.response?.undo(y)));
  const all = [...ofRange, ...passing].sort((a, b) => a.y - b.y);
  return [all[0], all[all.length - 1]];
}

/** A fitted response in the user's unit. One that has passed the zero of a root or a reciprocal stops there. */
export function responseInUserUnit({ transforms: { response } }: Fit, fitted: number): number {
  if (!response) return fitted;
  const value = Number.isNaN(response.undo(fitted)) ? response.undo(0) : response.undo(fitted);
  return Math.max(-HUGE, Math.min(HUGE, value));
}
