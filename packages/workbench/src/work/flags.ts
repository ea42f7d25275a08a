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

export const referenceTo = (index: number): string => `#${index + 1}`;

export const isReference = (text: string): boolean => /^#\d+$/.test(text);

export const textsOf = (value: FlagValue | undefined): readonly string[] =>
  value === undefined || value === true ? [] : [value].flat();

export function changed(flags: Flags, changes: FlagChanges): Flags {
  const entries = Object.entries({ ...flags, ...changes });
  return Object.fromEntries(entries.filter((entry): entry is [string, FlagValue] => Boolean(entry[1])));
}

function mapTexts(flags: Flags, change: (text: string, flag: string) => string): Flags {
  const entries = Object.entries(flags).map(([flag, value]) => {
    const texts = textsOf(value)
      .map((text) => change(text, flag))
      .filter(Boolean);
    if (value === true) return [flag, value];
    return [flag, typeof value === 'string' || texts.length === 0 ? texts[0] : texts];
  });
  return changed({}, Object.fromEntries(entries));
}

/** Columns are in other places in another table. */
export const withoutReferences = (flags: Flags): Flags =>
  mapTexts(flags, (text) => (isReference(text) ? '' : text));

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
    [...AMOUNTS, ...COLUMNS].includes(flag) && /^\d+$/.test(text) ? `#${text}` : text,
  );
}

/** The method that the controls stand for. Throws `INVALID_OPTION`. */
export function methodOf(flags: Flags, columns: readonly Column[]): Method {
  return new Method(
    mapTexts(flags, (padded, flag) => {
      const text = flag === 'separator' ? padded : padded.trim();
      if (isReference(text) && [...AMOUNTS, ...COLUMNS].includes(flag)) return nameOf(text, columns);
      if (flag === 'record' && text !== '' && !text.includes('=')) return `${text}=`;
      if (AMOUNTS.includes(flag) && /^\d+$/.test(text)) return `${text}.0`;
      return text;
    }),
  );
}
