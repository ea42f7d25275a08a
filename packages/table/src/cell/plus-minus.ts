import type { Cell, DecimalMark, Row } from '../contract/table.ts';
import { looksNumeric } from './number.ts';

const SIGN = /^(?:±|\+\/?-)$/;

/** The columns that hold nothing but a ± sign, between a value and its uncertainty. */
export function signColumns(rows: readonly Row[]): number[] {
  const signed = rows.find(({ cells }) => cells.some((cell) => SIGN.test(String(cell))));
  return (signed?.cells ?? []).flatMap((cell, j) =>
    j > 0 && SIGN.test(String(cell)) && rows.every(({ cells }) => !cells[j] || SIGN.test(String(cells[j])))
      ? [j]
      : [],
  );
}

/** Whether a cell is a number with its uncertainty: `0.852 ± 0.003`, `0.852 +- 1%` or `0.852(3)`. */
export const hasUncertainty = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /[±(]|\+\/?-/.test(cell) && looksNumeric(cell);

/** The value and the uncertainty in such a cell, each as a cell of its own would have it. */
export function valueAndUncertainty(
  cell: string,
  decimal: DecimalMark = '.',
): [value: string, uncertainty: string] {
  const concise = cell.match(/^(.*?) ?\(([\d.,]+)\)(?:[eE]([+-]?\d+))?$/);
  if (!concise) {
    const [value, uncertainty] = cell.split(/ ?(?:±|\+\/?-) ?/);
    return [value, uncertainty];
  }
  const [, digits, bracketed, exponent = '0'] = concise;
  // Whole digits in brackets are those of the value's last places.
  const places = bracketed.includes(decimal) ? 0 : (digits.split(decimal)[1]?.length ?? 0);
  return [exponent === '0' ? digits : `${digits}e${exponent}`, `${bracketed}e${Number(exponent) - places}`];
}
