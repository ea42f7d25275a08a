import type { DecimalMark } from '../contract/table.ts';

/** So many digits, and their power of ten, are exact as doubles. One division then rounds as `Number` does. */
const MOST_DIGITS = 15;
const ZERO = 0x30;
const MINUS = 0x2d;

/** The number in text such as `-12.345`, which most cells are, found more quickly than by a pattern and `Number`. NaN for any other. */
export function shortDecimal(text: string, decimal: DecimalMark): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length - start > MOST_DIGITS) return Number.NaN;
  const mark = decimal.charCodeAt(0);
  let whole = 0;
  let divisor = 0;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = 10 * whole + (code - ZERO);
      divisor *= 10;
    } else if (code === mark && divisor === 0 && i < text.length - 1) divisor = 1;
    else return Number.NaN;
  }
  return (start === 1 ? -whole : whole) / (divisor || 1);
}
