import type { Cell, DecimalMark } from '../contract/table.ts';
import { shortDecimal } from './short-decimal.ts';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const WITH_POINT =
  /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Three digits after one mark, which may then be a decimal mark or a thousands separator. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const NO_NUMBER = /^(?:[a-z]|$)/i;
const MISSING = /^(?:|[-–—−]|\?|unknown)$/i;

/** Text with the look-alikes of digits, minus signs, spaces and apostrophes made plain. */
function tidy(text: string): string {
  return text
    .replace(/[！-～]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(/[−–‐‑]/g, '-')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'");
}

const swapMarks = (text: string): string => text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

function withMark(text: string, decimal: DecimalMark): number {
  // `5.` is a number, but `5,` is a number and a separator.
  if (text.endsWith(',')) return Number.NaN;
  const pointed = decimal === '.' ? text : swapMarks(text);
  return WITH_POINT.test(pointed) ? Number(pointed.replace(/[, ']/g, '')) : Number.NaN;
}

export const isEitherWay = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.length <= 8 && EITHER_WAY.test(tidy(cell));

/** The number in a cell, or NaN. With no decimal mark given, one that could be read either way is NaN too. */
export function parseNumber(cell: Cell, decimal?: DecimalMark): number {
  if (typeof cell === 'number') return cell;
  const short = decimal ? shortDecimal(cell, decimal) : Number.NaN;
  if (!Number.isNaN(short)) return short;
  if (decimal === '.' && PLAIN.test(cell)) return Number(cell);
  if (cell.length > 400 || NO_NUMBER.test(cell)) return Number.NaN;
  const text = tidy(cell);
  if (decimal) return withMark(text, decimal);
  if (EITHER_WAY.test(text)) return Number.NaN;
  const pointed = withMark(text, '.');
  return Number.isNaN(pointed) ? withMark(text, ',') : pointed;
}

/** The decimal mark that a cell proves, if it is a number under just one. */
export function markOf(cell: Cell): DecimalMark | undefined {
  if (typeof cell === 'number' || !/[.,]/.test(cell) || isEitherWay(cell)) return undefined;
  return (['.', ','] as const).find((mark) => !Number.isNaN(parseNumber(cell, mark)));
}

/** Whether a cell is a number, alone, as a percentage or with its uncertainty. */
export function looksNumeric(cell: Cell): boolean {
  if (typeof cell === 'number' || PLAIN.test(cell)) return true;
  if (NO_NUMBER.test(cell)) return false;
  const value =
    cell.length > 400
      ? ''
      : cell.replace(/ ?(?:%|(?:±|\+\/?-) ?[\d.,][\d.,eE+\-% ]*|\([\d.,]+\)(?:[eE][+-]?\d+)?)$/, '');
  return isEitherWay(value) || !Number.isNaN(parseNumber(value));
}

/** Whether a cell says that there is no value: empty, `-`, `?` or `unknown`. */
export const isMissing = (cell: Cell): boolean => typeof cell === 'string' && MISSING.test(cell);

const NO_RESULT =
  /^(?:#?n[./ ]? ?[adfr]\.?|nan|null|none|missing|invalid|undet(?:ermined|\.)?|not (?:detected|found|available|determined|measured)|no (?:ct|cq|peak|result|data|value|root)|ovrflw|over(?:flow|load|range)?|out of range|#?sat|saturated|b(?:lq|ql|loq|dl)|[<>≤≥]=? ?(?:[lu]?lo[dq]|[mi]?dl|[mr]?[lq]l?|min|max|\d[\d.,e+-]*)|-{2,}|\?{2,}|\*{2,}|\*[-\d.,]+\*)$/i;

/** Whether a cell is an instrument's word for having no result, such as `n.d.` or `<LOD`, or a masked one: `*0.22*`. */
export const isNoResult = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.length <= 24 && NO_RESULT.test(cell);

const startsWithDigit = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.charCodeAt(0) >= 0x30 && cell.charCodeAt(0) <= 0x39;

/** Whether a cell holds no value, by either kind of sign. */
export const hasNoValue = (cell: Cell | undefined): boolean =>
  cell === undefined || (!startsWithDigit(cell) && (isMissing(cell) || isNoResult(cell)));

/** Whether a cell is text that could be a name: not a number, a mistyped one, or a sign of failure. */
export const isWord = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' &&
  !hasNoValue(cell) &&
  !/^(?:[+\-−<>]? ?[.,]?\d|#[A-Z]|(?:inf|infinity|err|error|fail(?:ed)?)$)/i.test(cell);

/** The place of a number's last digit, as it was written. */
export function lastPlaceOf(value: number): number {
  const [mantissa, exponent] = Math.abs(Number(value.toPrecision(14)))
    .toExponential()
    .split('e');
  return 10 ** Math.min(0, Number(exponent) - (mantissa.split('.')[1]?.length ?? 0));
}
