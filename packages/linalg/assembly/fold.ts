// Columns are `stride` bytes long, a multiple of 32, and padded with zeros.

function total(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

/** Takes s × v from the column, and returns its inner product with `next`, which may be the column itself. */
function reflectOne(column: usize, s: f64, v: usize, next: usize, stride: usize): f64 {
  const factor = f64x2.splat(s);
  let even = f64x2.splat(0);
  let odd = even;
  for (let i: usize = 0; i < stride; i += 32) {
    const a = f64x2.sub(v128.load(column + i), f64x2.mul(factor, v128.load(v + i)));
    const b = f64x2.sub(v128.load(column + i, 16), f64x2.mul(factor, v128.load(v + i, 16)));
    v128.store(column + i, a);
    v128.store(column + i, b, 16);
    even = f64x2.add(even, f64x2.mul(a, v128.load(next + i)));
    odd = f64x2.add(odd, f64x2.mul(b, v128.load(next + i, 16)));
  }
  return total(f64x2.add(even, odd));
}

/** The same for four neighbouring columns, which share the loads of v and `next`. Replaces their factors at `sums`. */
function reflectFour(first: usize, sums: usize, v: usize, next: usize, stride: usize): void {
  const s0 = v128.load64_splat(sums);
  const s1 = v128.load64_splat(sums, 8);
  const s2 = v128.load64_splat(sums, 16);
  const s3 = v128.load64_splat(sums, 24);
  let d0 = f64x2.splat(0);
  let d1 = d0;
  let d2 = d0;
  let d3 = d0;
  for (let i: usize = 0; i < stride; i += 16) {
    const along = v128.load(v + i);
    const onto = v128.load(next + i);
    const p0 = first + i;
    const p1 = p0 + stride;
    const p2 = p1 + stride;
    const p3 = p2 + stride;
    const a0 = f64x2.sub(v128.load(p0), f64x2.mul(s0, along));
    const a1 = f64x2.sub(v128.load(p1), f64x2.mul(s1, along));
    const a2 = f64x2.sub(v128.load(p2), f64x2.mul(s2, along));
    const a3 = f64x2.sub(v128.load(p3), f64x2.mul(s3, along));
    v128.store(p0, a0);
    v128.store(p1, a1);
    v128.store(p2, a2);
    v128.store(p3, a3);
    d0 = f64x2.add(d0, f64x2.mul(a0, onto));
    d1 = f64x2.add(d1, f64x2.mul(a1, onto));
    d2 = f64x2.add(d2, f64x2.mul(a2, onto));
    d3 = f64x2.add(d3, f64x2.mul(a3, onto));
  }
  store<f64>(sums, total(d0));
  store<f64>(sums, total(d1), 8);
  store<f64>(sums, total(d2), 16);
  store<f64>(sums, total(d3), 24);
}

/** Takes sums[j] × v from each column j from k on, and leaves in sums[j] its inner product with column k. */
function sweep(block: usize, stride: usize, width: usize, sums: usize, v: usize, k: usize): void {
  const next = block + k * stride;
  store<f64>(sums + 8 * k, reflectOne(next, load<f64>(sums + 8 * k), v, next, stride));
  let j = k + 1;
  for (; j + 4 <= width; j += 4) reflectFour(block + j * stride, sums + 8 * j, v, next, stride);
  for (; j < width; j++)
    store<f64>(sums + 8 * j, reflectOne(block + j * stride, load<f64>(sums + 8 * j), v, next, stride));
}

/**
 * Each pass applies one reflector and takes the inner products for the next, so an entry is read once a step.
 * Reflectors are not normalised, so this gives up, returning false, on numbers whose squares might not fit.
 */
export function foldRows(r: usize, width: usize, block: usize, stride: usize, sums: usize): bool {
  memory.fill(sums, 0, 8 * width);
  sweep(block, stride, width, sums, block, 0);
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
    if (k + 1 < width) sweep(block, stride, width, sums, block + k * stride, k + 1);
  }
  return true;
}

/** Fills columns 1 to `count` − 1 with column 0 times T₁(t), T₂(t), … */
export function expandChebyshev(block: usize, stride: usize, count: usize, t: usize): void {
  if (count < 2) return;
  for (let i: usize = 0; i < stride; i += 32) {
    const ta = v128.load(t + i);
    const tb = v128.load(t + i, 16);
    const twiceA = f64x2.add(ta, ta);
    const twiceB = f64x2.add(tb, tb);
    let beforeA = v128.load(block + i);
    let beforeB = v128.load(block + i, 16);
    let a = f64x2.mul(beforeA, ta);
    let b = f64x2.mul(beforeB, tb);
    for (let at = block + stride + i; at < block + count * stride; at += stride) {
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
