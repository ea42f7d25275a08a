// The twin of src/batch/kernels/scalar.ts.
import {
  ARRAY,
  evaluate,
  fillBasis,
  MODEL,
  OWN,
  SENSITIVITY,
  SLOPE,
  sumSeries,
  T,
  TILE,
  VALID,
  VALUE,
} from './tiles';

const CELLS: f64 = 256;
const MAX_NEWTON_STEPS = 6;
const SETTLED: f64 = 1e-9;

/** Writes a tile's results, and says whether they all stand. The error curves follow the slope in `series`, and have only zeros past a growing degree. */
function finish(tile: usize, series: usize, terms: usize, errors: usize): bool {
  memory.fill(MODEL, 0, TILE);
  for (let e: usize = 0; e < errors; e++)
    sumSeries(series + 8 * terms * (2 + e), terms - errors + e + 1, MODEL, true);
  let all = i64x2.splat(-1);
  for (let j: usize = 0; j < TILE; j += 16) {
    const at = tile + j;
    const model = v128.load(j, MODEL);
    const own = v128.load(j, OWN);
    const variance = f64x2.add(model, f64x2.mul(own, own));
    const uncertainty = f64x2.mul(f64x2.sqrt(variance), v128.load(j, SENSITIVITY));
    const stands = v128.and(
      v128.and(v128.load(j, VALID), f64x2.ge(v128.load(at, ARRAY), f64x2.splat(0))),
      f64x2.lt(uncertainty, f64x2.splat(Infinity)),
    );
    v128.store(at, v128.load(j, VALUE), 2 * ARRAY);
    // A lane of all ones is a NaN.
    v128.store(at, v128.or(uncertainty, v128.not(stands)), 3 * ARRAY);
    v128.store(at, f64x2.div(model, variance), 4 * ARRAY);
    all = v128.and(all, stands);
  }
  return i64x2.all_true(all);
}

export function respond(
  chunk: usize,
  count: usize,
  series: usize,
  terms: usize,
  errors: usize,
  low: f64,
  high: f64,
): bool {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  const perWidth = f64x2.splat(1 / (high - low));
  let complete = true;
  for (let tile = chunk; tile < chunk + 8 * count; tile += TILE) {
    for (let j: usize = 0; j < TILE; j += 16) {
      const x = v128.load(tile + j);
      v128.store(j, f64x2.mul(f64x2.sub(f64x2.sub(x, lows), f64x2.sub(highs, x)), perWidth), T);
      v128.store(j, v128.and(f64x2.ge(x, lows), f64x2.le(x, highs)), VALID);
    }
    evaluate(series, terms);
    for (let j: usize = 0; j < TILE; j += 16) {
      const slope = f64x2.mul(v128.load(j, SLOPE), f64x2.add(perWidth, perWidth));
      v128.store(j, f64x2.mul(slope, v128.load(tile + j, ARRAY)), OWN);
      v128.store(j, f64x2.splat(1), SENSITIVITY);
    }
    if (!finish(tile, series, terms, errors)) complete = false;
  }
  return complete;
}

/** Puts the tabulated inverse of a pair of responses in T, and in VALID whether they are inside the table. */
function startPair(y: v128, j: usize, table: usize, first: f64, perCell: f64): void {
  const position = f64x2.mul(f64x2.sub(y, f64x2.splat(first)), f64x2.splat(perCell));
  const inside = v128.and(f64x2.gt(position, f64x2.splat(0)), f64x2.lt(position, f64x2.splat(CELLS)));
  const kept = v128.and(position, inside);
  const cell = f64x2.floor(kept);
  const s = f64x2.sub(kept, cell);
  // Adding 2⁵² leaves a whole number in the low bits.
  const index = f64x2.add(cell, f64x2.splat(4503599627370496));
  const a = table + 32 * usize(i32x4.extract_lane(index, 0));
  const b = table + 32 * usize(i32x4.extract_lane(index, 2));
  let t = f64x2.shuffle(v128.load(a, 16), v128.load(b, 16), 1, 3);
  t = f64x2.add(f64x2.mul(t, s), f64x2.shuffle(v128.load(a, 16), v128.load(b, 16), 0, 2));
  t = f64x2.add(f64x2.mul(t, s), f64x2.shuffle(v128.load(a), v128.load(b), 1, 3));
  t = f64x2.add(f64x2.mul(t, s), f64x2.shuffle(v128.load(a), v128.load(b), 0, 2));
  v128.store(j, t, T);
  v128.store(j, inside, VALID);
}

export function invert(
  chunk: usize,
  count: usize,
  series: usize,
  terms: usize,
  errors: usize,
  low: f64,
  high: f64,
  table: usize,
  first: f64,
  last: f64,
): bool {
  const one = f64x2.splat(1);
  const half = f64x2.splat((high - low) / 2);
  const perCell = CELLS / (last - first);
  let complete = true;
  for (let tile = chunk; tile < chunk + 8 * count; tile += TILE) {
    for (let j: usize = 0; j < TILE; j += 16)
      inline.always(startPair(v128.load(tile + j), j, table, first, perCell));
    for (let n = 1; n <= MAX_NEWTON_STEPS; n++) {
      evaluate(series, terms);
      let moving = i64x2.splat(0);
      for (let j: usize = 0; j < TILE; j += 16) {
        const step = f64x2.div(f64x2.sub(v128.load(j, VALUE), v128.load(tile + j)), v128.load(j, SLOPE));
        const unsettled = v128.andnot(v128.load(j, VALID), f64x2.le(f64x2.abs(step), f64x2.splat(SETTLED)));
        v128.store(j, f64x2.sub(v128.load(j, T), step), T);
        if (n === MAX_NEWTON_STEPS) v128.store(j, v128.andnot(v128.load(j, VALID), unsettled), VALID);
        moving = v128.or(moving, unsettled);
      }
      if (!v128.any_true(moving)) break;
    }
    fillBasis(terms);
    sumSeries(series + 8 * terms, terms - 1, SLOPE, false);
    for (let j: usize = 0; j < TILE; j += 16) {
      const t = v128.load(j, T);
      const fromLow = f64x2.add(f64x2.splat(low), f64x2.mul(f64x2.add(one, t), half));
      const fromHigh = f64x2.sub(f64x2.splat(high), f64x2.mul(f64x2.sub(one, t), half));
      v128.store(j, v128.bitselect(fromLow, fromHigh, f64x2.lt(t, f64x2.splat(0))), VALUE);
      v128.store(j, v128.load(tile + j, ARRAY), OWN);
      v128.store(j, f64x2.div(half, f64x2.abs(v128.load(j, SLOPE))), SENSITIVITY);
      v128.store(j, v128.and(v128.load(j, VALID), f64x2.lt(f64x2.abs(t), one)), VALID);
    }
    if (!finish(tile, series, terms, errors)) complete = false;
  }
  return complete;
}
