// The shortest decimal that reads back as a given double, found with no string and no BigInt arithmetic for each number.
// The double is scaled to 17 digits in double-double arithmetic, which leaves an error below 1e-7 of the last digit.

/** Seventeen digits d, padded with zeros, that stand for d₁.d₂d₃… × 10^exponent. */
export interface Digits {
  /** The first nine. */
  upper: number;
  /** The last eight. */
  lower: number;
  exponent: number;
}

const MOST_SCALINGS = 200;
/** A choice that hangs on less than this part of the last digit is not made here. */
const DOUBT = 1e-6;
const SPLITTER = 2 ** 27 + 1;

/** 10^k is `POWERS[k] + POWER_ERRORS[k]`. */
const POWERS = /* @__PURE__ */ Float64Array.from({ length: MOST_SCALINGS + 1 }, (_, k) =>
  Number(10n ** BigInt(k)),
);
const POWER_ERRORS = /* @__PURE__ */ POWERS.map((power, k) => Number(10n ** BigInt(k) - BigInt(power)));

/** Half the gap between neighbouring doubles, by their biased exponent. */
const HALF_GAPS = /* @__PURE__ */ Float64Array.from({ length: 2048 }, (_, biased) => 2 ** (biased - 1076));

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** What a × b loses in being rounded to `product`, by Dekker's method. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The roundest whole number within `reach` of `exact`, and of those the nearest. −1 where rounding leaves that in doubt. */
function roundest(exact: number, reach: number): number {
  // The reach is under 12, so it holds one multiple of 100 at most, and any rounder number is that one.
  let nearest = ((exact * 0.01 + 0.5) | 0) * 100;
  if (Math.abs(nearest - exact) > reach + DOUBT) nearest = ((exact * 0.1 + 0.5) | 0) * 10;
  if (Math.abs(nearest - exact) > reach + DOUBT) nearest = (exact + 0.5) | 0;
  const distance = Math.abs(nearest - exact);
  const isTie = Math.abs(distance - 5) < DOUBT || Math.abs(distance - 0.5) < DOUBT;
  return isTie || distance > reach - DOUBT ? -1 : nearest;
}

/**
 * Fills `digits` with those that `String` gives for a finite number. Returns false, for the caller to ask `String`, for
 * numbers from 1e17 up or below about 1e-184, for powers of two, whose neighbours are not equally far, and for near ties.
 */
export function findShortestDigits(signed: number, digits: Digits): boolean {
  const value = Math.abs(signed);
  bits.setFloat64(0, value);
  const head = bits.getInt32(0);
  if (((head & 0xfffff) | bits.getInt32(4)) === 0) return false;
  // 78913 / 2¹⁸ is log₁₀ 2, so this scaling is right or one too many.
  let k = 16 - ((((head >> 20) - 1023) * 78913) >> 18);
  if (k < 1 || k > MOST_SCALINGS) return false;
  if (value * POWERS[k] >= 1e17) k--;
  const scaled = value * POWERS[k];
  // So near a power of ten, the number of digits is in doubt.
  if (scaled < 1e16 + 100 || scaled > 1e17 - 100) return false;
  let upper = (scaled * 1e-8) | 0;
  let rest = scaled - upper * 1e8 + (productError(value, POWERS[k], scaled) + value * POWER_ERRORS[k]);
  if (rest < 0) {
    upper--;
    rest += 1e8;
  }

  const lower = roundest(rest, HALF_GAPS[head >> 20] * POWERS[k]) | 0;
  if (lower < 0) return false;
  const carry = lower >= 1e8 ? 1 : 0;
  digits.upper = upper + carry;
  digits.lower = lower - carry * 100_000_000;
  digits.exponent = 16 - k;
  return true;
}
