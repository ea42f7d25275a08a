/** Rows finished together: they stay in the second-level cache while the rows above pass by once. */
const PANEL: usize = 32;

/** The inner products of a tile: for each of its four rows, with its two columns. */
const products = memory.data(64, 16);

function storePair(at: usize, a: v128, b: v128): void {
  v128.store(at, f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3)));
}

/** Four rows times two, over their first `length` bytes. Eight sums in registers need only six loads a step. */
function multiplyTile(rows: usize, columns: usize, stride: usize, length: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (let k: usize = 0; k < length; k += 16) {
    const a = v128.load(columns + k);
    const b = v128.load(columns + stride + k);
    let row = v128.load(rows + k);
    a0 = f64x2.add(a0, f64x2.mul(row, a));
    b0 = f64x2.add(b0, f64x2.mul(row, b));
    row = v128.load(rows + stride + k);
    a1 = f64x2.add(a1, f64x2.mul(row, a));
    b1 = f64x2.add(b1, f64x2.mul(row, b));
    row = v128.load(rows + 2 * stride + k);
    a2 = f64x2.add(a2, f64x2.mul(row, a));
    b2 = f64x2.add(b2, f64x2.mul(row, b));
    row = v128.load(rows + 3 * stride + k);
    a3 = f64x2.add(a3, f64x2.mul(row, a));
    b3 = f64x2.add(b3, f64x2.mul(row, b));
  }
  storePair(products, a0, b0);
  storePair(products + 16, a1, b1);
  storePair(products + 32, a2, b2);
  storePair(products + 48, a3, b3);
}

/** `size` is a multiple of 4, and rows are `stride` bytes apart. Returns −1, or the first row that fails. */
export function cholesky(a: usize, size: usize, stride: usize, tolerance: f64): i32 {
  for (let top: usize = 0; top < size; top += PANEL) {
    const bottom = min(top + PANEL, size);
    for (let left: usize = 0; left < bottom; left += 2) {
      for (let first = max(top, left & ~3); first < bottom; first += 4) {
        multiplyTile(a + first * stride, a + left * stride, stride, 8 * left);
        for (let j = left; j < left + 2; j++) {
          const above = a + j * stride;
          for (let i = max(first, j); i < first + 4; i++) {
            const row = a + i * stride;
            const entry = load<f64>(row + 8 * j);
            let sum = entry - load<f64>(products + 16 * (i - first) + 8 * (j - left));
            if (j > left) sum -= load<f64>(row + 8 * left) * load<f64>(above + 8 * left);
            if (i > j) store<f64>(row + 8 * j, sum / load<f64>(above + 8 * j));
            else if (sum > tolerance * entry && sum > 0) store<f64>(row + 8 * j, Math.sqrt(sum));
            else return i32(i);
          }
        }
      }
    }
  }
  return -1;
}
