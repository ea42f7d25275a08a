import type { CellObject } from '@e965/xlsx';
import type { Cell, DecimalMark } from '../../contract/table.ts';

/** What a workbook's cells can be read only together with. */
export interface Conventions {
  readonly date1904: boolean;
  /** Whether the zeros stored beside its formulas are only placeholders. */
  readonly uncalculated: boolean;
  readonly decimal: DecimalMark;
}

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const SECONDS_IN_DAY = 86_400;

/** The codes of a number format, without its quoted text, escapes, padding, colours and locales. */
const codesOf = (format: string): string => format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');

/** Whether a number meets the condition of a section of a format, such as `[<1]`; `undefined` if that has none. */
function meets(value: number, section: string): boolean | undefined {
  const [, relation, limit] = section.match(/\[(<>|[<>]=?|=)\s*([^\]]+)\]/) ?? [];
  if (!relation) return undefined;
  return relation.includes(value < Number(limit) ? '<' : value > Number(limit) ? '>' : '=');
}

/** The section of a format that shows a number. With no conditions they are for positive numbers, negative ones and zero. */
function sectionFor(value: number, format: string): string {
  const sections = format
    .replace(/"[^"]*"|[\\_*]./g, '')
    .split(';')
    .filter((section) => !section.includes('@'));
  const [first = '', second, third] = sections;
  const conditions = [meets(value, first), meets(value, second ?? '')];
  const meetsFirst = conditions[0] ?? (value > 0 || (value === 0 && third === undefined));
  const meetsSecond = conditions[1] ?? (value < 0 || third === undefined);
  const section = meetsFirst ? first : meetsSecond ? second : third;
  // A section that shows no digit, as for a zero shown as a dash, says nothing of the number's scale.
  return section !== undefined && /[0#?ymdhs]|general/i.test(codesOf(section)) ? section : first;
}

/** With a fourth decimal where three could be taken for thousands. */
const percentage = (value: number, decimal: DecimalMark): string =>
  `${String(Number((100 * value).toPrecision(15)))
    .replace(/\.\d{3}$/, '$&0')
    .replace('.', decimal)}%`;

/** As ISO 8601 has it, to the second. */
function dateOrTime(serial: number, codes: string, date1904: boolean): string {
  const seconds = Math.round(serial * SECONDS_IN_DAY);
  // The 1900 system counts a 29 February in that year.
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(epoch + 1000 * seconds);
  if (Number.isNaN(date.getTime()) || serial < 0) return '#DATE!';
  const [day, time] = date.toISOString().slice(0, -5).split('T');
  if (codes.includes('[')) return `${String(Math.floor(seconds / 3600)).padStart(2, '0')}${time.slice(2)}`;
  if (!/[yd]/i.test(codes) && /[hs]/i.test(codes) && serial < 1) return time;
  return seconds % SECONDS_IN_DAY === 0 ? day : `${day}T${time}`;
}

/** A cell as a CSV file would hold it: a percentage, a date, an error and a formula never calculated are text. */
export function cellAsShown(
  { t: type, v: value, f: formula, z: format }: CellObject,
  conventions: Conventions,
): Cell {
  if (
    formula !== undefined &&
    (type === 'z' || value === undefined || Number.isNaN(value) || conventions.uncalculated)
  )
    return '#UNCALCULATED!';
  if (type === 'z' || value === undefined) return '';
  if (type === 'e') return ERRORS[Number(value)] ?? '#ERROR!';
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$|\.\d+Z$/, '');
  if (typeof value !== 'number') return String(value).trim();
  if (Number.isNaN(value)) return '';
  if (typeof format !== 'string' || format === 'General') return value;
  const codes = codesOf(sectionFor(value, format)).replace(/general/gi, '');
  // Under several sections, a zero may be the only percentage in its column.
  if (codes.includes('%'))
    return value === 0 && format.includes(';') ? 0 : percentage(value, conventions.decimal);
  return /[ymdhs]/i.test(codes) ? dateOrTime(value, codes, conventions.date1904) : value;
}
