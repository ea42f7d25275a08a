import { isEitherWay } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { DecimalMark } from '../contract/table.ts';
import { withPlainNumbers } from '../table/cells.ts';

/** One line of a list of readings. */
export interface ListedReading {
  /** The line's label, or else the line as it was written. */
  readonly label: string;
  /** The reading, with any uncertainty, in numbers that have a decimal point. It is `''` if the line has none. */
  readonly reading: string;
  /** Why the line cannot be read, for people. It is absent if it can. */
  readonly problem?: string;
}

/** A reading with plain numbers, or the reason why they cannot be made plain. Text that is no number is left for its reader to refuse. */
export function listedReading(
  label: string,
  written: string,
  decimal: DecimalMark | undefined,
): ListedReading {
  const column = { index: 0, header: '', name: '', unit: undefined, numeric: true, decimal };
  const named = label || written;
  try {
    return { label: named, reading: withPlainNumbers({ line: 0, cells: [written] }, column) };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const digits = numbersIn(written).find(isEitherWay);
    if (error.code !== 'AMBIGUOUS_NUMBER' || !digits) return { label: named, reading: written };
    const other = digits.replace(/[.,]/, (mark) => (mark === '.' ? ',' : '.'));
    const problem = `${quoted(digits)} could be ${other} or ${digits.replace(/[.,]/, '')}. Write it as one of those.`;
    return { label: named, reading: '', problem };
  }
}

export const numbersIn = (written: string): string[] => written.match(/[.,]?\d[\d.,]*/g) ?? [];
