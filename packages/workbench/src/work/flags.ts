import { type Column, findColumn } from '@polycal/table';
import type { FitOption } from '@polycal/workflow';
import { Method, type MethodFlags, OPTIONS } from '@polycal/workflow';

export type FlagValue = MethodFlags[string];

/**
 * The flags of `polycal fit`, as the controls hold them. They differ from a method's in two ways: text may be padded or
 * empty, and a column is `#3`, so that a whole number which is typed as an uncertainty can be an amount.
 */
export type Flags = MethodFlags;

/** Flags to set, or with `undefined` to remove. */
export type FlagChanges = Readonly<Record<string, FlagValue | undefined>>;

/** The option that has this flag. */
export const optionFor = (flag: string): FitOption | undefined =>
  Object.values(OPTIONS).find((option) => option.flag === flag);

/** The flags of the options that pass a test. */
export const flagsWhere = (test: (option: FitOption) => unknown): string[] =>
  Object.values(OPTIONS)
    .filter(test)
    .map(({ flag }) => flag);

const AMOUNTS = flagsWhere(({ type }) => type.refersTo === 'uncertainty');
const COLUMNS = flagsWhere(({ type }) => type.refersTo === 'column');

/** The flags that may name a column. */
export const NAMING_COLUMNS: readonly string[] = [...AMOUNTS, ...COLUMNS];

export const referenceTo = (index: number): string => `#${index + 1}`;

export const isReference = (text: string): boolean => /^#\d+$/.test(text);

export const textsOf = (value: FlagValue | undefined): readonly string[] =>
  value === undefined || value === true ? [] : [value].flat();

export function changed(flags: Flags, changes: FlagChanges): Flags {
  const entries = Object.entries({ ...flags, ...changes });
  return Object.fromEntries(entries.filter((entry): entry is [string, FlagValue] => Boolean(entry[1])));
}

/** The flags that pass a test. */
export const flagsAmong = (flags: Flags, keep: (flag: string, value: FlagValue) => boolean): Flags =>
  Object.fromEntries(Object.entries(flags).filter(([flag, value]) => keep(flag, value)));

/** The flags with each of their texts changed. One that becomes empty is removed. */
export function mapTexts(flags: Flags, change: (text: string, flag: string) => string): Flags {
  const entries = Object.entries(flags).map(([flag, value]) => {
    const texts = textsOf(value)
      .map((text) => change(text, flag))
      .filter(Boolean);
    if (value === true) return [flag, value];
    return [flag, typeof value === 'string' || texts.length === 0 ? texts[0] : texts];
  });
  return changed({}, Object.fromEntries(entries));
}

/** Typed text with points for its decimal commas. A number such as 1,000 may be either, and is left to be refused. */
export const withPoints = (text: string): string =>
  text.replace(/\d*,\d+/g, (number) =>
    /^[1-9]\d{0,2},\d{3}$/.test(number) ? number : number.replace(',', '.'),
  );

/** In a field for two numbers, a comma is a decimal one only if a semicolon parts them. */
function withPlainNumbers(text: string, flag: string): string {
  const { hasNumbers, hasCommas } = optionFor(flag)?.type ?? {};
  if (!hasNumbers || (hasCommas && !text.includes(';'))) return text;
  return hasCommas ? withPoints(text).replace(';', ',') : withPoints(text);
}

/** The column that a flag's text names, if there is one. */
export function columnFor(text: string, columns: readonly Column[]): Column | undefined {
  try {
    return findColumn(columns, isReference(text) ? text.slice(1) : text);
  } catch {
    return undefined;
  }
}

/** A reviewer can follow a header. A number is used only where the header would not find the column. */
function nameOf(reference: string, columns: readonly Column[]): string {
  const column = columnFor(reference, columns);
  const isNamed = column && /^\p{L}/u.test(column.header) && columnFor(column.header, columns) === column;
  return isNamed ? column.header : (column?.reference?.match(/^header:\d+$/)?.[0] ?? reference.slice(1));
}

export function flagsOf(method: Method): Flags {
  return mapTexts(method.flags, (text, flag) =>
    NAMING_COLUMNS.includes(flag) && /^\d+$/.test(text) ? `#${text}` : text,
  );
}

/** The method that the controls stand for. Throws `INVALID_OPTION`. */
export function methodOf(flags: Flags, columns: readonly Column[]): Method {
  return new Method(
    mapTexts(flags, (padded, flag) => {
      const text = flag === 'separator' ? padded : withPlainNumbers(padded.trim(), flag);
      if (isReference(text) && NAMING_COLUMNS.includes(flag)) return nameOf(text, columns);
      if (flag === 'record' && text !== '' && !text.includes('=')) return `${text}=`;
      if (AMOUNTS.includes(flag) && /^\d+$/.test(text)) return `${text}.0`;
      return text;
    }),
  );
}
