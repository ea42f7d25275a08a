import type { ReadBackRow } from '@polycal/fit';
import type { Tolerance } from './criteria.ts';

/** What a run gives to be judged. */
export interface Run {
  readonly standards: readonly ReadBackRow[];
  /** Standards that were excluded, or gave no response. */
  readonly absent: readonly Pick<ReadBackRow, 'x'>[];
  readonly checks: readonly ReadBackRow[];
  /** The checks that were diluted, which are among `checks` too. */
  readonly diluted: ReadonlySet<ReadBackRow>;
}

/** A deviation that is on its limit, but for the rounding of the fit, is within it. */
const ROUNDING = 1e-9;
const MOST_NAMED = 8;

function errorOf({ x, readBack, deviation }: ReadBackRow, relative: boolean): number {
  return relative ? (deviation ?? Number.NaN) : (readBack ?? Number.NaN) - (x ?? Number.NaN);
}

/** Whether a reading is within its tolerance. One that could not be read back is not. */
export const isWithin = (row: ReadBackRow, { limit, relative }: Tolerance): boolean =>
  Math.abs(errorOf(row, relative)) <= limit * (1 + ROUNDING);

/** How far a reading is out, with enough digits to show that it is past its limit. */
function errorInWords(row: ReadBackRow, { limit, relative }: Tolerance): string {
  const error = errorOf(row, relative);
  if (Number.isNaN(error)) return row.y === null ? 'no response' : 'cannot be read back';
  const digits = [3, 4, 6].find((each) => Math.abs(Number(error.toPrecision(each))) > limit) ?? 10;
  return `${error > 0 ? '+' : ''}${Number(error.toPrecision(digits))}${relative ? ' %' : ''}`;
}

/** Names readings that failed, each with how far it is out. */
export function failuresInWords(
  rows: readonly ReadBackRow[],
  toleranceOf: (row: ReadBackRow) => Tolerance,
): string {
  const named = rows
    .slice(0, MOST_NAMED)
    .map(
      (row) => `row ${row.row} (${row.label ? `${row.label}, ` : ''}${errorInWords(row, toleranceOf(row))})`,
    );
  return named.join(', ') + (rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : '');
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
