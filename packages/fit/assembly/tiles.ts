// Series at many points. Each step is taken for a whole tile of rows before the next,
// so that calls are few, and sums go as four independent pairs, so that one pair's arithmetic fills the wait for another's.

/** Bytes in a tile of 64 doubles, and in each of the chunk's arrays. */
export const TILE: usize = 512;
export const ARRAY: usize = 8 * 1024;

// The addresses of the working tiles, which all lie below the chunk.
export const T: usize = 0;
export const VALUE: usize = TILE;
export const SLOPE: usize = 2 * TILE;
export const MODEL: usize = 3 * TILE;
export const VALID: usize = 4 * TILE;
/** What the reading adds to the standard uncertainty of the response. */
export const OWN: usize = 5 * TILE;
/** What turns an uncertainty of the response into one of the result. */
export const SENSITIVITY: usize = 6 * TILE;
/** A tile for each Tₖ. */
const BASIS: usize = 7 * TILE;

/** Fills BASIS at T. */
export function fillBasis(terms: usize): void {
  for (let j: usize = 0; j < TILE; j += 32) {
    let a = v128.load(j, T);
    let b = v128.load(j, T + 16);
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
export function sumSeries(c: usize, terms: usize, out: usize, squared: bool): void {
  for (let j: usize = 0; j < TILE; j += 64) {
    let s0 = v128.load64_splat(c);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let at = j;
    for (let k = c + 8; k < c + 8 * terms; k += 8) {
      const term = v128.load64_splat(k);
      at += TILE;
      s0 = f64x2.add(s0, f64x2.mul(term, v128.load(at, BASIS)));
      s1 = f64x2.add(s1, f64x2.mul(term, v128.load(at, BASIS + 16)));
      s2 = f64x2.add(s2, f64x2.mul(term, v128.load(at, BASIS + 32)));
      s3 = f64x2.add(s3, f64x2.mul(term, v128.load(at, BASIS + 48)));
    }
    if (squared) {
      s0 = f64x2.add(v128.load(out + j), f64x2.mul(s0, s0));
      s1 = f64x2.add(v128.load(out + j, 16), f64x2.mul(s1, s1));
      s2 = f64x2.add(v128.load(out + j, 32), f64x2.mul(s2, s2));
      s3 = f64x2.add(v128.load(out + j, 48), f64x2.mul(s3, s3));
    }
    v128.store(out + j, s0);
    v128.store(out + j, s1, 16);
    v128.store(out + j, s2, 32);
    v128.store(out + j, s3, 48);
  }
}

/** Fills BASIS, VALUE and SLOPE at T. `series` holds f and its slope, each `terms` long. */
export function evaluate(series: usize, terms: usize): void {
  fillBasis(terms);
  sumSeries(series, terms, VALUE, false);
  sumSeries(series + 8 * terms, terms - 1, SLOPE, false);
}
