import { quoted } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Column } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { columnsNamed } from '../table/find-column.ts';

/** What some options say, by their flags. */
type Given = Readonly<Record<string, string | readonly string[] | undefined>>;

/** A warning for each option that picks a column by its number, when another column has that number for its header. */
export function numberWarnings(columns: readonly Column[], given: Given): TableRemark[] {
  const headedBy = (text: string): Column | undefined => {
    const numbered = /^\d+$/.test(text) ? columns[Number(text) - 1] : undefined;
    const named = numbered ? columnsNamed(columns, text) : [];
    return named.some((column) => column === numbered) ? undefined : named[0];
  };
  return Object.entries(given).flatMap(([flag, value = []]) => {
    const meant = (text: string): string => {
      const headed = headedBy(text);
      return headed ? referenceTo(headed) : text;
    };
    const text = [value].flat().find(headedBy);
    if (text === undefined) return [];
    return warning(
      `${text} was taken as the number of a column, which is ${describeColumn(columns[Number(text) - 1])}. Another column has the header ${quoted(text)}.`,
      remedy(
        { [flag]: typeof value === 'string' ? meant(value) : value.map(meant) },
        'That one can be named by its header.',
      ),
    );
  });
}
