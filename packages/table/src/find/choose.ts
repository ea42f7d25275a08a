import { folded } from '../cell/folded.ts';
import { isLabelName, wordsOf } from '../cell/names.ts';
import { listed, quoted, remediable, TableError } from '../contract/error.ts';
import { asking } from '../contract/remark.ts';
import type { ReadOptions } from '../contract/table.ts';
import { conditionsOf } from '../table/conditions.ts';
import type { Found } from './found.ts';

const CHOOSE_TABLE = /* @__PURE__ */ asking(['table'], 'Choose one, by its number or a word of its heading.');

function inWords({ number, heading, lines, table }: Found): string {
  const names = table.plate
    ? 'a plate'
    : listed(
        table.columns.flatMap(({ header }) => (header ? quoted(header) : [])),
        6,
      ) || 'no header';
  return `${number}${heading && ` ${quoted(heading.slice(-57))}`} (lines ${lines[0]} to ${lines[1]}: ${names})`;
}

const listOf = (tables: readonly Found[]): string =>
  tables.slice(0, 12).map(inWords).join('; ') +
  (tables.length > 12 ? `; and ${tables.length - 12} more` : '');

/** The table with this number, or with this text in its heading: as whole words if that tells several apart. */
export function tableCalled(tables: readonly Found[], wanted: string | number): Found {
  const numbered = /^\d+$/.test(String(wanted)) ? tables[Number(wanted) - 1] : undefined;
  if (numbered) return numbered;
  const words = (text: string): string => ` ${wordsOf(text).join(' ')} `;
  const tests: ((found: Found) => boolean)[] = [
    ({ heading }) => words(heading).endsWith(words(String(wanted))),
    ({ heading }) => words(heading).includes(words(String(wanted))),
    ({ heading }) => folded(heading).includes(folded(wanted)),
    ({ table }) => table.columns.some(({ header }) => folded(header).includes(folded(wanted))),
  ];
  const matches = tests.map((test) => tables.filter(test)).find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return matches[0];
  const problem =
    matches.length > 1 ? `Several tables match ${quoted(wanted)}` : `There is no table ${quoted(wanted)}`;
  throw remediable(
    new TableError(
      'UNKNOWN_TABLE',
      `${problem}. The tables are: ${listOf(matches.length > 1 ? matches : tables) || 'none was found'}.`,
    ),
    CHOOSE_TABLE,
  );
}

/** Standards take two columns of numbers and two rows. Readings take one of each. */
function couldServe({ table, isOfLayout }: Found, wanted: number): boolean {
  if (isOfLayout) return false;
  const numeric = table.columns.filter(({ numeric, name }) => numeric && !isLabelName(name));
  return table.plate !== undefined || (numeric.length >= wanted && table.rows.length >= wanted);
}

function hasRowsWhere({ table }: Found, where: readonly string[]): boolean {
  try {
    return table.rows.some(conditionsOf(table, where).holds);
  } catch {
    return false;
  }
}

/** The tables that could be the one wanted, less those that the options rule out. */
export function candidatesAmong(
  tables: readonly Found[],
  { numericColumns = 2, where = [], layout }: ReadOptions,
): Found[] {
  const serving = tables.filter(
    (found) => couldServe(found, numericColumns) && (layout === undefined || found.table.plate),
  );
  const meeting = where.length > 0 ? serving.filter((found) => hasRowsWhere(found, where)) : [];
  return meeting.length > 0 ? meeting : serving;
}

export const severalTables = (tables: readonly Found[]): TableError =>
  remediable(
    new TableError('UNKNOWN_TABLE', `The file holds several tables: ${listOf(tables)}.`),
    CHOOSE_TABLE,
  );
