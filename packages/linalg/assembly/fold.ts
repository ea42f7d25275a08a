// Columns lie a fixed distance apart, so that neighbours are reached by constant offsets. `length` is the bytes
// of each that are in use: a multiple of 32, padded with zeros.
export const STRIDE: usize = 8 * 260;
const GROUP: usize = 5;

function total(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

/**
 * For `count` neighbouring columns: takes sums[j] × v from each if `reflects`, and leaves in sums[j] its inner
 * product with `next`. Always inlined with a constant count, so the unused branches vanish.
 */
function sweepGroup(
  first: usize,
  sums: usize,
  v: usize,
  next: usize,
  length: usize,
  count: usize,
  reflects: bool,
): void {
  const s0 = v128.load64_splat(sums);
  const s1 = v128.load64_splat(sums, 8);
  const s2 = v128.load64_splat(sums, 16);
  const s3 = v128.load64_splat(sums, 24);
  const s4 = v128.load64_splat(sums, 32);
  let d0 = f64x2.splat(0);
  let d1 = d0;
  let d2 = d0;
  let d3 = d0;
  let d4 = d0;
  let i: usize = 0;
  do {
    const at = first + i;
    const along = v128.load(v + i);
    let a = v128.load(at);
    if (reflects) {
      a = f64x2.sub(a, f64x2.mul(s0, along));
      v128.store(at, a);
    }
    // Loaded only now, since it may be the column just written.
    const onto = v128.load(next + i);
    d0 = f64x2.add(d0, f64x2.mul(a, onto));
    if (count > 1) {
      a = reflects ? f64x2.sub(v128.load(at, STRIDE), f64x2.mul(s1, along)) : v128.load(at, STRIDE);
      if (reflects) v128.store(at, a, STRIDE);
      d1 = f64x2.add(d1, f64x2.mul(a, onto));
    }
    if (count > 2) {
      a = reflects ? f64x2.sub(v128.load(at, 2 * STRIDE), f64x2.mul(s2, along)) : v128.load(at, 2 * STRIDE);
      if (reflects) v128.store(at, a, 2 * STRIDE);
      d2 = f64x2.add(d2, f64x2.mul(a, onto));
    }
    if (count > 3) {
      a = reflects ? f64x2.sub(v128.load(at, 3 * STRIDE), f64x2.mul(s3, along)) : v128.load(at, 3 * STRIDE);
      if (reflects) v128.store(at, a, 3 * STRIDE);
      d3 = f64x2.add(d3, f64x2.mul(a, onto));
    }
    if (count > 4) {
      a = reflects ? f64x2.sub(v128.load(at, 4 * STRIDE), f64x2.mul(s4, along)) : v128.load(at, 4 * STRIDE);
      if (reflects) v128.store(at, a, 4 * STRIDE);
      d4 = f64x2.add(d4, f64x2.mul(a, onto));
    }
    i += 16;
  } while (i < length);
  store<f64>(sums, total(d0));
  if (count > 1) store<f64>(sums, total(d1), 8);
  if (count > 2) store<f64>(sums, total(d2), 16);
  if (count > 3) store<f64>(sums, total(d3), 24);
  if (count > 4) store<f64>(sums, total(d4), 32);
}

/** `sweepGroup` over every column from k on, against column k, reflecting along column k − 1. */
function sweep(block: usize, length: usize, width: usize, sums: usize, k: usize, reflects: bool): void {
  const next = block + k * STRIDE;
  const v = reflects ? next - STRIDE : next;
  for (let j = k; j < width; j += GROUP) {
    const first = block + j * STRIDE;
    const at = sums + 8 * j;
    const count = width - j;
    if (count === 1) inline.always(sweepGroup(first, at, v, next, length, 1, reflects));
    else if (count === 2) inline.always(sweepGroup(first, at, v, next, length, 2, reflects));
    else if (count === 3) inline.always(sweepGroup(first, at, v, next, length, 3, reflects));
    else if (count === 4) inline.always(sweepGroup(first, at, v, next, length, 4, reflects));
    else inline.always(sweepGroup(first, at, v, next, length, GROUP, reflects));
  }
}

/**
 * Each pass applies one reflector and takes the inner products for the next, so an entry is read once a step.
 * Reflectors are not normalised, so this gives up, returning false, on numbers whose squares might not fit.
 */
export function foldRows(r: usize, width: usize, block: usize, length: usize, sums: usize): bool {
  inline.always(sweep(block, length, width, sums, 0, false));
  for (let k: usize = 0; k < width; k++) {
    const row = r + 8 * k * width;
    const squares = load<f64>(sums + 8 * k);
    const pivot = load<f64>(row + 8 * k);
    const norm = Math.sqrt(squares + pivot * pivot);
    if (!(squares > 1e-280 && norm < 1e140)) return false;
    const diagonal = pivot > 0 ? -norm : norm;
    const tau = (diagonal - pivot) / diagonal;
    const shrink = 1 / (pivot - diagonal);
    store<f64>(row + 8 * k, diagonal);
    for (let j = k + 1; j < width; j++) {
      const sum = tau * (load<f64>(row + 8 * j) + shrink * load<f64>(sums + 8 * j));
      store<f64>(row + 8 * j, load<f64>(row + 8 * j) - sum);
      store<f64>(sums + 8 * j, sum * shrink);
    }
    inline.always(sweep(block, length, width, sums, k + 1, true));
  }
  return true;
}
