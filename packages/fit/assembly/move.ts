// The twin of src/solve/distance/move-stimuli.ts.
import { ARRAY, evaluate, SLOPE, T, TILE, VALUE } from './tiles';

// The chunk's arrays.
const SHIFTS: usize = 0;
const SLOPES: usize = ARRAY;
const SIGMA: usize = 2 * ARRAY;
const TARGET: usize = 3 * ARRAY;
const X: usize = 4 * ARRAY;
const Y: usize = 5 * ARRAY;
const UX: usize = 6 * ARRAY;
const UY: usize = 7 * ARRAY;
const CROSS: usize = 8 * ARRAY;

/** Fills VALUE and SLOPE at a tile's adjusted stimuli. */
function evaluateAdjusted(tile: usize, series: usize, terms: usize, low: f64, high: f64): void {
  const perWidth = f64x2.splat(1 / (high - low));
  for (let j: usize = 0; j < TILE; j += 16) {
    const x = v128.load(tile + j, X);
    const shift = v128.load(tile + j, SHIFTS);
    const fromCentre = f64x2.sub(f64x2.sub(x, f64x2.splat(low)), f64x2.sub(f64x2.splat(high), x));
    v128.store(j, f64x2.mul(f64x2.sub(fromCentre, f64x2.add(shift, shift)), perWidth), T);
  }
  evaluate(series, terms);
}

/** Moves a whole chunk, in which rows of zeros are padding. The slope in `series` is per unit of x. */
export function move(chunk: usize, series: usize, terms: usize, low: f64, high: f64): f64 {
  let largest = f64x2.splat(0);
  for (let tile = chunk; tile < chunk + ARRAY; tile += TILE) {
    evaluateAdjusted(tile, series, terms, low, high);
    for (let j: usize = 0; j < TILE; j += 16) {
      const at = tile + j;
      const u = v128.load(at, UX);
      const sigma = v128.load(at, SIGMA);
      const pull = f64x2.sub(v128.load(at, CROSS), f64x2.mul(u, f64x2.mul(u, v128.load(at, SLOPES))));
      const residual = f64x2.sub(v128.load(at, TARGET), v128.load(j, VALUE));
      const shift = f64x2.div(f64x2.mul(pull, residual), f64x2.mul(sigma, sigma));
      const moved = f64x2.div(f64x2.abs(f64x2.sub(shift, v128.load(at, SHIFTS))), u);
      largest = f64x2.max(largest, v128.and(moved, f64x2.gt(u, f64x2.splat(0))));
      v128.store(at, shift, SHIFTS);
    }
    evaluateAdjusted(tile, series, terms, low, high);
    for (let j: usize = 0; j < TILE; j += 16) {
      const at = tile + j;
      const slope = v128.load(j, SLOPE);
      const fromX = f64x2.mul(slope, v128.load(at, UX));
      const own = v128.load(at, UY);
      const apart = f64x2.add(f64x2.mul(fromX, fromX), f64x2.mul(own, own));
      v128.store(at, slope, SLOPES);
      v128.store(at, f64x2.sub(v128.load(at, Y), f64x2.mul(slope, v128.load(at, SHIFTS))), TARGET);
      v128.store(
        at,
        f64x2.sqrt(f64x2.sub(apart, f64x2.mul(f64x2.add(slope, slope), v128.load(at, CROSS)))),
        SIGMA,
      );
    }
  }
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}
