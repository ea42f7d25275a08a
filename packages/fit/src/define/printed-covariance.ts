// Far from zero the terms of a variance nearly cancel, so a covariance that was printed to a few digits may say nothing.
import { flatSymmetric } from '@polycal/linalg/low-level';
import { PolyCalError } from '../outcome/error.ts';
import type { Certificate } from './certificate.ts';

type Printed = NonNullable<Certificate['covariance']>;

/** An entry of one digit, such as 0.0001, is the square of a round number, and is taken to have this many. */
const LEAST_DIGITS = 2;
/** The last digits may move an uncertainty by no more than this part of it. */
const MOST_MOVED = 0.1;

const digitsOf = (text: string): number => text.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
const decimalsOf = (text: string): number =>
  /e/i.test(text) ? Number.NaN : (text.split('.')[1]?.length ?? 0);

/** Half the last place of each entry. The entries were printed to so many decimals, or else to so many digits. A zero is exact. */
function roundingOf(covariance: Printed): number[][] {
  const texts = covariance.flat().filter(Number).map(String);
  const isFixed = texts.every((text) => decimalsOf(text) === decimalsOf(texts[0]));
  const most = Math.max(...texts.map(digitsOf));
  return covariance.map((row) =>
    row.map((entry) => {
      const digits = Math.max(LEAST_DIGITS, isFixed ? digitsOf(String(entry)) : most);
      return Number(entry) && 10 ** (Number(Number(entry).toExponential().split('e')[1]) - digits + 1) / 2;
    }),
  );
}

/** The covariance of so many coefficients, as flat numbers. */
export function readPrinted(covariance: Printed, count: number): Float64Array {
  if (
    !Array.isArray(covariance) ||
    covariance.length !== count ||
    covariance.some((row) => row?.length !== count)
  )
    throw new PolyCalError(
      'LENGTH_MISMATCH',
      `There are ${count} coefficients, so their covariance must be ${count}×${count}.`,
    );
  return flatSymmetric(
    covariance.map((row: Printed[number]) => row.map(Number)),
    'The covariance',
  ).entries;
}

/** Refuses a covariance whose rounding matters at some argument. `furtherAt` gives the variance that other errors add there. */
export function requireEnoughDigits(
  covariance: Printed,
  at: readonly number[],
  furtherAt: (index: number) => number,
): void {
  const rounding = roundingOf(covariance);
  const sumAt = (v: number, matrix: Printed): number =>
    matrix.reduce(
      (sum, row, i) => row.reduce<number>((part, entry, j) => part + Number(entry) * v ** (i + j), sum),
      0,
    );
  const isMoved = (v: number, k: number): boolean =>
    sumAt(Math.abs(v), rounding) >
    (1 - (1 - MOST_MOVED) ** 2) * Math.abs(sumAt(v, covariance) + furtherAt(k));
  if (at.some(isMoved))
    throw new PolyCalError(
      'INVALID_COVARIANCE',
      `The covariance has too few digits: its last ones can move an uncertainty by more than ${100 * MOST_MOVED} %, since its terms nearly cancel. Ask for it with more digits, or state the curve's uncertainty as a shared error.`,
    );
}
