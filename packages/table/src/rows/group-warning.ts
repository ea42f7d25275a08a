import { folded } from '../cell/folded.ts';
import { listed, quoted } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Column, Row } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';

/** A warning if a column of text divides the standards into groups that each span several stimuli, as two analytes would. */
export function groupWarning(
  columns: readonly Column[],
  standards: readonly { source: Row; x: number }[],
): TableRemark[] {
  for (const column of columns) {
    const levels = new Map<string, Set<number>>();
    for (const { source, x } of standards) {
      const key = String(source.cells[column.index] ?? '');
      const seen = levels.get(key) ?? new Set();
      if (seen.size < 3) levels.set(key, seen.add(x));
      if (levels.size > 200) break;
    }
    const groups = [...levels].filter(([key, seen]) => key !== '' && seen.size >= 2).map(([key]) => key);
    if (groups.length >= 2 && groups.length > levels.size / 2) {
      return [
        warning(
          `The text in ${describeColumn(column)} splits the rows into groups (${listed(groups.map(quoted))}), and all were fitted together.`,
          remedy({ by: referenceTo(column) }, 'Each group can have its own curve.'),
          remedy({ where: [`${referenceTo(column)}=${groups[0]}`] }, 'Or one of them can be fitted alone.'),
        ),
      ];
    }
  }
  return [];
}

/** A warning for groups whose names may be one name, spelled in two ways. They are kept apart, since Co is not CO. */
export function spellingWarnings(groups: readonly string[]): TableRemark[] {
  const first = new Map<string, string>();
  return groups.flatMap((group) => {
    const key = folded(group).replace(/[\s_]|[.,;:]+$/g, '');
    const other = first.get(key);
    if (other !== undefined)
      return warning(
        `${quoted(other)} and ${quoted(group)} were fitted apart. If they are one, spell them alike.`,
      );
    first.set(key, group);
    return [];
  });
}
