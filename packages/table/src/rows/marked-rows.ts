// Warnings for rows that were fitted, though a column that was not used says that they should not be.

import { folded } from '../cell/folded.ts';
import { wordsOf } from '../cell/names.ts';
import { listed } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Cell, Column } from '../contract/table.ts';
import { typeReader } from '../roles/row-types.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import type { StandardPoint } from './selection.ts';

const MARKS_EXCLUDED =
  /^(?:exclud(?:e|ed)|excl|omit(?:ted)?|ignored?|masked|outlier|rejected|disabled|skip(?:ped)?)(?: \w+)?$/;
const MARKS_INCLUDED = /^(?:used?|included?|incl|enabled|valid|active)(?: (?:record|point|(?:in|for) \w+))?$/;
const YES = /^(?:1|true|yes|y|x|ja|wahr|oui|vrai|✓)$/;
const NO = /^(?:0|false|no|n|nein|falsch|non|faux)$/;
const SAYS_EXCLUDED = /^(?:excluded|omitted|ignored|masked|outlier|rejected|not used)$/;

const rowsOf = (points: readonly StandardPoint[]): string =>
  listed([...new Set(points.map(({ row }) => row))]);

/** What an instrument writes in this column for a reading that it left out. */
function markOfExclusion({ name }: Column): RegExp {
  const words = wordsOf(name).join(' ');
  if (MARKS_EXCLUDED.test(words)) return YES;
  return MARKS_INCLUDED.test(words) ? NO : SAYS_EXCLUDED;
}

/** A warning if a column marks some of the fitted standards as left out. */
export function markedWarning(columns: readonly Column[], used: readonly StandardPoint[]): TableRemark[] {
  for (const column of columns) {
    const mark = markOfExclusion(column);
    if (column.numeric && mark === SAYS_EXCLUDED) continue;
    const cellOf = ({ source }: StandardPoint): Cell => source.cells[column.index] ?? '';
    const marks = [...new Set(used.map(cellOf))].filter((cell) =>
      [mark, SAYS_EXCLUDED].some((each) => each.test(folded(cell))),
    );
    const marked = marks.length > 0 ? used.filter((point) => marks.includes(cellOf(point))) : [];
    if (marked.length === 0 || marked.length === used.length) continue;
    return [
      warning(
        `Row ${rowsOf(marked)} is marked as left out in ${describeColumn(column)}, but was fitted.`,
        remedy(
          { where: [`${referenceTo(column)}!=${marks.join('|')}`] },
          'Such rows can be left out here too.',
        ),
      ),
    ];
  }
  return [];
}

/** A warning if a column that was not taken for the types calls some fitted rows standards, and others samples or checks. */
export function untypedWarning(columns: readonly Column[], used: readonly StandardPoint[]): TableRemark[] {
  const sample = used.slice(0, SAMPLED_ROWS);
  for (const column of columns) {
    const typeOf = typeReader(column);
    if (!sample.some(({ source }) => typeOf(source) === 'standard')) continue;
    const others = sample.filter(({ source }) => ['sample', 'check'].includes(typeOf(source) ?? ''));
    if (others.length === 0) continue;
    return [
      warning(
        `Row ${rowsOf(others)} was fitted as a standard, but ${describeColumn(column)} calls it a sample or a check.`,
        remedy({ type: referenceTo(column) }, 'That column can say what each row is.'),
      ),
    ];
  }
  return [];
}
