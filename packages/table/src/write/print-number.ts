import { type Digits, findShortestDigits } from './shortest-digits.ts';

/** The room that `printNumber` may write in, which is more than it keeps. */
export const NUMBER_BYTES = 32;

const ZERO = 0x30;
const MINUS = 0x2d;
const LETTER_E = 0x65;
const FOUR_ZEROS = 0x30303030;

/** The four characters of each of 0000 to 9999, as one big-endian word. */
const FOURS = /* @__PURE__ */ Int32Array.from(
  { length: 10_000 },
  (_, n) => FOUR_ZEROS | ((n / 1000) << 24) | (((n / 100) % 10) << 16) | (((n / 10) % 10) << 8) | (n % 10),
);

const digits: Digits = { upper: 0, lower: 0, exponent: 0 };

function printEight(out: DataView, at: number, whole: number): void {
  const first = (whole / 10_000) | 0;
  out.setInt32(at, FOURS[first]);
  out.setInt32(at + 4, FOURS[whole - first * 10_000]);
}

/** Writes all seventeen digits, and returns where they end without their trailing zeros. */
function printDigits(out: DataView, at: number): number {
  const leading = (digits.upper / 100_000_000) | 0;
  out.setUint8(at, ZERO + leading);
  printEight(out, at + 1, digits.upper - leading * 100_000_000);
  printEight(out, at + 9, digits.lower);
  let end = at + 17;
  while (out.getUint8(end - 1) === ZERO) end--;
  return end;
}

/** The digits, with the decimal mark after the first `whole` of them if any follow. */
function printMarked(out: DataView, at: number, whole: number, mark: number): number {
  const end = printDigits(out, at + 1);
  for (let i = at; i < at + whole; i++) out.setUint8(i, out.getUint8(i + 1));
  out.setUint8(at + whole, mark);
  return end > at + whole + 1 ? end : at + whole;
}

function printNegativeExponent(out: DataView, at: number, size: number): number {
  const length = size < 10 ? 1 : size < 100 ? 2 : 3;
  out.setUint8(at, LETTER_E);
  out.setUint8(at + 1, MINUS);
  out.setInt32(at + 2, FOURS[size] << (32 - 8 * length));
  return at + 2 + length;
}

function printByString(out: DataView, at: number, value: number, mark: number): number {
  const text = String(value);
  for (let i = 0; i < text.length; i++) out.setUint8(at + i, text[i] === '.' ? mark : text.charCodeAt(i));
  return at + text.length;
}

/** Writes the characters of `String(value)` for a finite number, with `mark` as the code of the decimal mark. Returns where they end. */
export function printNumber(out: DataView, start: number, value: number, mark: number): number {
  if (!findShortestDigits(value, digits)) return printByString(out, start, value, mark);
  out.setUint8(start, MINUS);
  const at = value < 0 ? start + 1 : start;
  const { exponent } = digits;
  if (exponent >= 0) return printMarked(out, at, exponent + 1, mark);
  if (exponent < -6) return printNegativeExponent(out, printMarked(out, at, 1, mark), -exponent);
  out.setInt32(at, FOUR_ZEROS);
  out.setInt32(at + 4, FOUR_ZEROS);
  out.setUint8(at + 1, mark);
  return printDigits(out, at + 1 - exponent);
}
