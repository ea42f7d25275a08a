import type { Cell } from '../contract/table.ts';
import { isUnit, wordsOf } from './names.ts';

/** A number with a unit, somewhere in a name such as `Std 10 uM`. */
export interface Amount {
  /** The number as it was written. */
  readonly number: string;
  readonly unit: string;
  /** The other words of the name, without their digits. */
  readonly rest: string;
  /** Whether more of the name may belong to the number, as in `0p5 uM`, or the name has a second amount. */
  readonly isDoubtful: boolean;
}

const NUMBER_AND_WORD =
  /(?<![\d.,])((?:(?<=^|[\s(])[-−+])?(?:\d+(?:[.,]\d+)*|\.\d+)(?:[eE][-+]?\d+)?)(?= ?([^\s\d_,;.()-][^\s_,;()-]*))/gu;

/** A unit as it is compared. The micro sign has three spellings, and the litre two. */
export const unitKey = (unit: string): string =>
  unit
    .normalize('NFKC')
    .replace(/u(?=\p{L})/gu, 'μ')
    .replace(/l\b/g, 'L');

export function amountIn(cell: Cell | undefined): Amount | undefined {
  if (typeof cell !== 'string' || cell.length > 200) return undefined;
  // `V1A` is a name, and not one ampere.
  const [match, second] = [...cell.matchAll(NUMBER_AND_WORD)].filter(
    ({ 2: unit, index }) => isUnit(unit) && (unit.length > 1 || !/\p{L}/u.test(cell[index - 1] ?? '')),
  );
  if (!match) return undefined;
  const { 1: number, 2: unit, index } = match;
  const before = cell.slice(0, index);
  return {
    number,
    unit,
    rest: wordsOf(
      `${before} ${cell.slice(cell.indexOf(unit, index + number.length) + unit.length)}`.replace(/\d+/g, ' '),
    ).join(' '),
    isDoubtful: second !== undefined || /^0\d/.test(number) || /\d[p:/]$|(?<![\p{L}\d])\d+_$/u.test(before),
  };
}

/**
 * The amounts that head some columns, if they could be those of standards: they differ, and have one unit. Times and
 * wavelengths head the readings of one standard instead.
 */
export function amountsOfStandards(cells: readonly (Cell | undefined)[]): (Amount | undefined)[] | undefined {
  const amounts = cells.map(amountIn);
  const found = amounts.filter((amount) => amount !== undefined);
  const areStandards =
    new Set(found.map(({ number }) => number)).size > 1 &&
    found.every(({ unit, isDoubtful }) => !isDoubtful && unitKey(unit) === unitKey(found[0].unit)) &&
    !/^(?:s|min|h|nm)$/.test(found[0].unit);
  return areStandards ? amounts : undefined;
}
