// A shared error is fitted as the standards are, so its curve averages its effects, and may fall below some of them. A
// certificate's uncertainty must not be averaged away, so its effects are raised until the curve is nowhere below it.

import type { SavedSharedError } from '@polycal/fit';
import { type Fit, Series } from '@polycal/fit';
import type { Roles, StandardPoint } from '@polycal/table';

/** Between two levels the curve is compared, at so many places, with a straight line through their uncertainties. */
const PLACES = 8;
/** Where an equal error of all the standards moves the curve by less than this part of itself, the curve is held by a constraint. */
const LEAST_MOVED = 0.2;

/** A fit of the standards with these shared errors of one variable, and no others. */
export type Probe = (variable: 'stimulus' | 'response', effects: readonly (readonly number[])[]) => Fit;

/** The size of a fit's shared error at a stimulus, in the user's unit of its variable. */
function sizeAt(fit: Fit, { variable, curve }: SavedSharedError, x: number): number {
  const { stimulus, response } = fit.transforms;
  const fitted = stimulus?.apply(x) ?? x;
  const size = new Series(curve, fit.series.domain).evaluate(fitted);
  if (variable === 'response')
    return size / (response?.derivative(response.undo(fit.series.evaluate(fitted))) ?? 1);
  return -size / fit.series.derivative().evaluate(fitted) / (stimulus?.derivative(x) ?? 1);
}

function liftFor(fit: Fit, effects: readonly number[]): number {
  const [own, equal] = fit.toJSON().sharedErrors?.slice(-2) ?? [];
  const greatest = new Map<number, number>();
  for (const [i, x] of fit.standards.x.entries()) greatest.set(x, Math.max(greatest.get(x) ?? 0, effects[i]));
  const levels = [...greatest].sort(([a], [b]) => a - b);
  let lift = 0;
  for (const [k, [x, u]] of levels.entries()) {
    const [nextX, nextU] = levels[k + 1] ?? [x, u];
    for (let place = 0; place < PLACES; place++) {
      const at = x + ((nextX - x) * place) / PLACES;
      const moved = sizeAt(fit, equal, at);
      if (moved > LEAST_MOVED)
        lift = Math.max(lift, (u + ((nextU - u) * place) / PLACES - sizeAt(fit, own, at)) / moved);
    }
  }
  return lift;
}

/** The standards in use, with the effects of a certificate's uncertainty raised as far as they need be. */
export function liftedToCertificate(
  { sharedUx = [], sharedUy = [] }: Roles,
  used: readonly StandardPoint[],
  probe: Probe,
): readonly StandardPoint[] {
  const lifts = [...sharedUx, ...sharedUy].map(({ isFloor }, k) => {
    if (!isFloor) return 0;
    const effects = used.map(({ shared }) => shared?.[k] ?? 0);
    return liftFor(
      probe(k < sharedUx.length ? 'stimulus' : 'response', [effects, effects.map(() => 1)]),
      effects,
    );
  });
  return lifts.some(Boolean)
    ? used.map((point) => ({ ...point, shared: point.shared?.map((effect, k) => effect + lifts[k]) }))
    : used;
}

/** Whether the standards are the points of a certificate, with its uncertainty. */
export const isCertified = ({ sharedUx = [], sharedUy = [] }: Roles): boolean =>
  [...sharedUx, ...sharedUy].some(({ isFloor }) => isFloor);
