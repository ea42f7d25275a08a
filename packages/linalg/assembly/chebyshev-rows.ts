import { foldRows, STRIDE } from './fold';

/** Bytes in a full column of the block, and between the inputs: x, shifts, factor, target and sigma. */
const FULL: usize = 8 * 256;
const INPUT: usize = 8 * 2048;

function scaledAt(at: usize, low: v128, high: v128, perWidth: v128): v128 {
  const x = v128.load(at);
  const shift = v128.load(at, INPUT);
  return f64x2.mul(
    f64x2.sub(f64x2.sub(f64x2.sub(x, low), f64x2.sub(high, x)), f64x2.add(shift, shift)),
    perWidth,
  );
}

/** Writes `length` bytes of every column, for two pairs of rows at a time. */
function fillBlock(
  block: usize,
  width: usize,
  inputs: usize,
  length: usize,
  low: f64,
  high: f64,
  offset: f64,
): void {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  const perWidth = f64x2.splat(1 / (high - low));
  for (let i: usize = 0; i < length; i += 32) {
    const at = inputs + i;
    const last = block + i + (width - 1) * STRIDE;
    const weightA = f64x2.div(f64x2.splat(1), v128.load(at, 4 * INPUT));
    const weightB = f64x2.div(f64x2.splat(1), v128.load(at, 4 * INPUT + 16));
    v128.store(last, f64x2.mul(weightA, f64x2.sub(v128.load(at, 3 * INPUT), f64x2.splat(offset))));
    v128.store(last, f64x2.mul(weightB, f64x2.sub(v128.load(at, 3 * INPUT + 16), f64x2.splat(offset))), 16);
    const ta = inline.always(scaledAt(at, lows, highs, perWidth));
    const tb = inline.always(scaledAt(at + 16, lows, highs, perWidth));
    const twiceA = f64x2.add(ta, ta);
    const twiceB = f64x2.add(tb, tb);
    let a = f64x2.mul(weightA, v128.load(at, 2 * INPUT));
    let b = f64x2.mul(weightB, v128.load(at, 2 * INPUT + 16));
    let nextA = f64x2.mul(a, ta);
    let nextB = f64x2.mul(b, tb);
    for (let column = block + i; column < last; column += STRIDE) {
      v128.store(column, a);
      v128.store(column, b, 16);
      const afterA = f64x2.sub(f64x2.mul(twiceA, nextA), a);
      const afterB = f64x2.sub(f64x2.mul(twiceB, nextB), b);
      a = nextA;
      b = nextB;
      nextA = afterA;
      nextB = afterB;
    }
  }
}

/** `count` is a multiple of 4. Returns false as `foldRows` does. */
export function foldChebyshevRows(
  r: usize,
  width: usize,
  block: usize,
  sums: usize,
  inputs: usize,
  count: usize,
  low: f64,
  high: f64,
  offset: f64,
): bool {
  for (let done: usize = 0; done < 8 * count; done += FULL) {
    const length = min(FULL, 8 * count - done);
    fillBlock(block, width, inputs + done, length, low, high, offset);
    if (!foldRows(r, width, block, length, sums)) return false;
  }
  return true;
}
