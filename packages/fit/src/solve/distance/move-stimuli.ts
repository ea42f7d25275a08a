// One Gauss–Newton step of the adjusted stimuli of uncorrelated points, and the linearisation there.
import { type Domain, Series } from '@polycal/series';
import { ARRAYS, CHUNK, SERIES, startModule } from '../../simd/module.ts';

/** An entry for each point, in the order in which the kernel lays them out. A step changes the first four. */
export type Points = readonly [
  shifts: Float64Array,
  slopes: Float64Array,
  sigma: Float64Array,
  target: Float64Array,
  x: Float64Array,
  y: Float64Array,
  ux: Float64Array,
  uy: Float64Array | undefined,
  cxy: Float64Array | undefined,
];

function moveOneByOne(points: Points, c: Float64Array, domain: Domain): number {
  const [shifts, slopes, sigma, target, x, y, ux, uy, cxy] = points;
  const low = +domain[0];
  const high = +domain[1];
  const perWidth = 1 / (high - low);
  const degree = c.length - 1;
  const top = c[degree];
  let largest = 0;
  for (let i = 0; i < x.length; i++) {
    const fromCentre = x[i] - low - (high - x[i]);
    const covariance = cxy === undefined ? 0 : cxy[i];
    const u = ux[i];

    let t = (fromCentre - 2 * shifts[i]) * perWidth;
    let b1 = top;
    let b2 = 0;
    for (let k = degree - 1; k > 0; k--) {
      const b = c[k] + 2 * t * b1 - b2;
      b2 = b1;
      b1 = b;
    }
    const residual = target[i] - c[0] - (t * b1 - b2);
    const shift = ((covariance - u * (u * slopes[i])) * residual) / (sigma[i] * sigma[i]);
    const move = Math.abs(shift - shifts[i]);
    if (!(move <= largest * u) && u > 0) largest = move / u;

    // Tₖ′ = k·Uₖ₋₁, summed by the same recurrence.
    t = (fromCentre - 2 * shift) * perWidth;
    b1 = degree * top;
    b2 = 0;
    for (let k = degree - 1; k > 0; k--) {
      const b = k * c[k] + 2 * t * b1 - b2;
      b2 = b1;
      b1 = b;
    }
    const slope = 2 * perWidth * b1;
    const own = uy === undefined ? 0 : uy[i];
    shifts[i] = shift;
    slopes[i] = slope;
    target[i] = y[i] - slope * shift;
    sigma[i] = Math.sqrt(slope * u * (slope * u) + own * own - 2 * slope * covariance);
  }
  return largest;
}

let wasm: ReturnType<typeof startModule>;

/** Takes the step to the curve with these coefficients. Returns the largest move of a stimulus, in its own uncertainties. */
export function moveStimuli(points: Points, c: readonly number[], domain: Domain): number {
  const { length } = points[0];
  if (length > CHUNK) wasm ??= startModule();
  if (length <= CHUNK || !wasm) return moveOneByOne(points, Float64Array.from(c), domain);
  const { memory, exports } = wasm;
  memory.set([...c, ...new Series(c, domain).derivative().coefficients], SERIES);
  let largest = 0;
  for (let start = 0; start < length; start += CHUNK) {
    const count = Math.min(CHUNK, length - start);
    if (start === 0 || count < CHUNK) memory.fill(0, ARRAYS, SERIES);
    for (const [k, vector] of points.entries())
      if (vector) memory.set(vector.subarray(start, start + count), ARRAYS + k * CHUNK);
    largest = Math.max(largest, exports.move(8 * ARRAYS, 8 * SERIES, c.length, ...domain));
    for (let k = 0; k < 4; k++)
      points[k]?.set(memory.subarray(ARRAYS + k * CHUNK, ARRAYS + k * CHUNK + count), start);
  }
  return largest;
}
