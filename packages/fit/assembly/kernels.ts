// AssemblyScript. The twin of src/kernels/batch-scalar.ts. Rows go eight at a time, as four independent pairs,
// so that one pair's arithmetic fills the wait for another's. Inlining the sums would save a fifth of the time,
// but take the package past the 48 kB that it may weigh.

/** Bytes in a tile of eight doubles, and in each of the chunk's five arrays. */
const TILE: usize = 64;
const ARRAY: usize = 8 * 1024;
const CELLS: f64 = 256;
const MAX_NEWTON_STEPS = 6;
const SETTLED: f64 = 1e-9;

const T = memory.data(64, 16);
const VALUE = memory.data(64, 16);
const SLOPE = memory.data(64, 16);
const MODEL = memory.data(64, 16);
const VALID = memory.data(64, 16);
/** A tile for each Tₖ. */
const BASIS = memory.data(64 * 48, 16);

/** Fills BASIS at T. */
function fillBasis(terms: usize): void {
  for (let j: usize = 0; j < TILE; j += 32) {
    let a = v128.load(T + j);
    let b = v128.load(T + j, 16);
    const twiceA = f64x2.add(a, a);
    const twiceB = f64x2.add(b, b);
    let beforeA = f64x2.splat(1);
    let beforeB = beforeA;
    for (let at = BASIS + TILE + j; at < BASIS + terms * TILE; at += TILE) {
      v128.store(at, a);
      v128.store(at, b, 16);
      const nextA = f64x2.sub(f64x2.mul(twiceA, a), beforeA);
      const nextB = f64x2.sub(f64x2.mul(twiceB, b), beforeB);
      beforeA = a;
      beforeB = b;
      a = nextA;
      b = nextB;
    }
  }
}

/** Writes Σ cₖTₖ to `out`, or adds its square to what is there. */
function sumSeries(c: usize, terms: usize, out: usize, squared: bool): void {
  let s0 = v128.load64_splat(c);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  for (let k: usize = 1; k < terms; k++) {
    const term = v128.load64_splat(c + 8 * k);
    const at = k * TILE;
    s0 = f64x2.add(s0, f64x2.mul(term, v128.load(at, BASIS)));
    s1 = f64x2.add(s1, f64x2.mul(term, v128.load(at, BASIS + 16)));
    s2 = f64x2.add(s2, f64x2.mul(term, v128.load(at, BASIS + 32)));
    s3 = f64x2.add(s3, f64x2.mul(term, v128.load(at, BASIS + 48)));
  }
  v128.store(out, squared ? f64x2.add(v128.load(out), f64x2.mul(s0, s0)) : s0);
  v128.store(out, squared ? f64x2.add(v128.load(out, 16), f64x2.mul(s1, s1)) : s1, 16);
  v128.store(out, squared ? f64x2.add(v128.load(out, 32), f64x2.mul(s2, s2)) : s2, 32);
  v128.store(out, squared ? f64x2.add(v128.load(out, 48), f64x2.mul(s3, s3)) : s3, 48);
}

/** `series` holds f, its slope, and then each error curve, all `terms` long. The last have only zeros past a growing degree. */
function fillModel(series: usize, terms: usize, errors: usize): void {
  for (let j: usize = 0; j < TILE; j += 16) v128.store(MODEL + j, f64x2.splat(0));
  for (let e: usize = 0; e < errors; e++)
    sumSeries(series + 8 * terms * (2 + e), terms - errors + e + 1, MODEL, true);
}

/** Writes one pair of rows, and returns the lanes that stand. */
function finish(at: usize, value: v128, own: v128, model: v128, sensitivity: v128, valid: v128): v128 {
  const variance = f64x2.add(model, f64x2.mul(own, own));
  const uncertainty = f64x2.mul(f64x2.sqrt(variance), sensitivity);
  const stands = v128.and(
    v128.and(valid, f64x2.ge(v128.load(at, ARRAY), f64x2.splat(0))),
    f64x2.lt(uncertainty, f64x2.splat(Infinity)),
  );
  v128.store(at, value, 2 * ARRAY);
  // A lane of all ones is a NaN.
  v128.store(at, v128.or(uncertainty, v128.not(stands)), 3 * ARRAY);
  v128.store(at, f64x2.div(model, variance), 4 * ARRAY);
  return stands;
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
  let all = i64x2.splat(-1);
  for (let tile = chunk; tile < chunk + 8 * count; tile += TILE) {
    for (let j: usize = 0; j < TILE; j += 16) {
      const x = v128.load(tile + j);
      v128.store(T + j, f64x2.mul(f64x2.sub(f64x2.sub(x, lows), f64x2.sub(highs, x)), perWidth));
    }
    fillBasis(terms);
    sumSeries(series, terms, VALUE, false);
    sumSeries(series + 8 * terms, terms - 1, SLOPE, false);
    fillModel(series, terms, errors);
    for (let j: usize = 0; j < TILE; j += 16) {
      const x = v128.load(tile + j);
      const own = f64x2.mul(
        f64x2.mul(v128.load(SLOPE + j), f64x2.add(perWidth, perWidth)),
        v128.load(tile + j, ARRAY),
      );
      const inside = v128.and(f64x2.ge(x, lows), f64x2.le(x, highs));
      all = v128.and(
        all,
        inline.always(
          finish(tile + j, v128.load(VALUE + j), own, v128.load(MODEL + j), f64x2.splat(1), inside),
        ),
      );
    }
  }
  return i64x2.all_true(all);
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
  v128.store(T + j, t);
  v128.store(VALID + j, inside);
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
  let all = i64x2.splat(-1);
  for (let tile = chunk; tile < chunk + 8 * count; tile += TILE) {
    for (let j: usize = 0; j < TILE; j += 16)
      inline.always(startPair(v128.load(tile + j), j, table, first, perCell));
    for (let n = 1; n <= MAX_NEWTON_STEPS; n++) {
      fillBasis(terms);
      sumSeries(series, terms, VALUE, false);
      sumSeries(series + 8 * terms, terms - 1, SLOPE, false);
      let moving = i64x2.splat(0);
      for (let j: usize = 0; j < TILE; j += 16) {
        const step = f64x2.div(f64x2.sub(v128.load(VALUE + j), v128.load(tile + j)), v128.load(SLOPE + j));
        const unsettled = v128.andnot(v128.load(VALID + j), f64x2.le(f64x2.abs(step), f64x2.splat(SETTLED)));
        v128.store(T + j, f64x2.sub(v128.load(T + j), step));
        if (n === MAX_NEWTON_STEPS) v128.store(VALID + j, v128.andnot(v128.load(VALID + j), unsettled));
        moving = v128.or(moving, unsettled);
      }
      if (!v128.any_true(moving)) break;
    }
    fillBasis(terms);
    sumSeries(series + 8 * terms, terms - 1, SLOPE, false);
    fillModel(series, terms, errors);
    for (let j: usize = 0; j < TILE; j += 16) {
      const t = v128.load(T + j);
      const fromLow = f64x2.add(f64x2.splat(low), f64x2.mul(f64x2.add(one, t), half));
      const fromHigh = f64x2.sub(f64x2.splat(high), f64x2.mul(f64x2.sub(one, t), half));
      const x = v128.bitselect(fromLow, fromHigh, f64x2.lt(t, f64x2.splat(0)));
      const sensitivity = f64x2.div(half, f64x2.abs(v128.load(SLOPE + j)));
      const valid = v128.and(v128.load(VALID + j), f64x2.lt(f64x2.abs(t), one));
      all = v128.and(
        all,
        inline.always(
          finish(tile + j, x, v128.load(tile + j, ARRAY), v128.load(MODEL + j), sensitivity, valid),
        ),
      );
    }
  }
  return i64x2.all_true(all);
}
