// The distances along which the scatter may grow. None may depend on a unit, so none starts from the zero of a logarithm.
import type { Series } from '@polycal/series';
import type { Data } from '../problem/data.ts';
import type { Transform } from '../transform/transform.ts';
import type { Ruler } from './scatter-shape.ts';

/** A ruler, with the margin by which the evidence must favour it. The margin is the logarithm of the prior odds against it. */
export interface Account {
  readonly ruler: Ruler;
  readonly margin: number;
}

/** The odds against scatter that shrinks as a plain stimulus grows are 4.5 to 1. They were chosen by simulation. */
const MARGIN_FALLING = 1.5;

/** The distance from an origin, as a part of that of the furthest standard. */
const from = (origin: number, [low, high]: Data['xRange']): Ruler => ({
  origin,
  unit: Math.max(Math.abs(low - origin), Math.abs(high - origin)),
});

/** The distance exp(rate·x), as a part of its greatest value among the standards. */
const growingAt = (rate: number, [low, high]: Data['xRange']): Ruler => ({
  origin: rate > 0 ? high : low,
  unit: 1 / rate,
  exponential: true,
});

/** The natural logarithm of the base, if a transform is a logarithm. */
const lnBaseOf = (transform: Transform | null | undefined): number | undefined =>
  transform?.name === 'ln' ? 1 : transform?.name === 'log10' ? Math.LN10 : undefined;

/**
 * Where a response that shrinks as the stimulus grows would reach zero, along the line between its ends. Scatter in
 * proportion to such a response is least there. The point is undefined unless the response loses half its size or more,
 * since a smaller change in the scatter hardly matters.
 */
export function vanishingPoint(curve: Series, { xRange }: Data): number | undefined {
  const [near, far] = Math.abs(xRange[0]) < Math.abs(xRange[1]) ? xRange : xRange.toReversed();
  const ratio = curve.evaluate(far) / curve.evaluate(near);
  return Math.abs(ratio) < 0.5
    ? far + ((far - near) * Math.max(0, ratio)) / (1 - Math.max(0, ratio))
    : undefined;
}

/** A detector's constant noise is a part 1/y of the response y, and that part is the scatter of its logarithm. */
function inverseResponse({ xRange }: Data, curve: Series, lnBase: number): Ruler[] {
  const rate = (lnBase * (curve.evaluate(xRange[0]) - curve.evaluate(xRange[1]))) / (xRange[1] - xRange[0]);
  return Number.isFinite(1 / rate) ? [growingAt(rate, xRange)] : [];
}

/** The accounts of the scatter that are weighed for these standards, the plainest first. `curve` is any rough fit. */
export function accountsOf(data: Data, curve: Series): Account[] {
  const { xRange, transforms } = data;
  const [ofStimulus, ofResponse] = [transforms?.stimulus, transforms?.response].map(lnBaseOf);
  if (ofStimulus) {
    // The stimulus itself, and its reciprocal, keep their meaning. Few copies or counts scatter most, so neither is favoured.
    const falling = ofResponse ? inverseResponse(data, curve, ofResponse) : [];
    return [growingAt(ofStimulus, xRange), growingAt(-ofStimulus, xRange), ...falling].map((ruler) => ({
      ruler,
      margin: 0,
    }));
  }
  const fromZero = { ruler: from(0, xRange), margin: 0 };
  if (ofResponse)
    return [fromZero, ...inverseResponse(data, curve, ofResponse).map((ruler) => ({ ruler, margin: 0 }))];
  const origin = vanishingPoint(curve, data);
  return origin === undefined
    ? [fromZero]
    : [fromZero, { ruler: from(origin, xRange), margin: MARGIN_FALLING }];
}
