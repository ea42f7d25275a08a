import { folded } from '../cell/folded.ts';
import { listed, quoted } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Column } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import type { StandardPoint } from './selection.ts';

type Standard = Pick<StandardPoint, 'source' | 'x' | 'y'>;

const keyIn = ({ index }: Column, { source }: Standard): string => String(source.cells[index] ?? '');

/** The values of a column that each span several stimuli, if most of its values do. */
function groupsIn(column: Column, standards: readonly Standard[]): string[] {
  const levels = new Map<string, Set<number>>();
  for (const standard of standards) {
    const key = keyIn(column, standard);
    const seen = levels.get(key) ?? new Set();
    if (seen.size < 3) levels.set(key, seen.add(standard.x));
    if (levels.size > 200) break;
  }
  const groups = [...levels].filter(([key, seen]) => key !== '' && seen.size >= 2).map(([key]) => key);
  return groups.length >= 2 && groups.length > levels.size / 2 ? groups : [];
}

/** The rank of each value, counted from the middle. Equal values share theirs. */
function ranksOf(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) + 1 - values.length) / 2);
}

/** How far each response is out of the order of the stimuli, in ranks. That needs no curve, and so no transform. */
function displacementsOf(standards: readonly Standard[]): number[] {
  const [xs, ys] = [standards.map(({ x }) => x), standards.map(({ y }) => y)].map(ranksOf);
  const direction = Math.sign(xs.reduce((sum, x, i) => sum + x * ys[i], 0));
  return ys.map((y, i) => y - direction * xs[i]);
}

/** The F ratio of an analysis of variance of the displacements by a column. */
function separationBy(
  column: Column,
  standards: readonly Standard[],
  displacements: readonly number[],
): number {
  const groups = new Map<string, { sum: number; count: number }>();
  for (const [i, standard] of standards.entries()) {
    const { sum, count } = groups.get(keyIn(column, standard)) ?? { sum: 0, count: 0 };
    groups.set(keyIn(column, standard), { sum: sum + displacements[i], count: count + 1 });
  }
  const total = displacements.reduce((sum, each) => sum + each * each, 0);
  const between = [...groups.values()].reduce((all, { sum, count }) => all + (sum * sum) / count, 0);
  return between / (groups.size - 1) / (Math.max(0, total - between) / (standards.length - groups.size)) || 0;
}

/**
 * A warning if a column of text divides the standards into groups that each span several stimuli, as two analytes
 * would. Of several such columns it names the one whose groups differ most.
 */
export function groupWarning(columns: readonly Column[], standards: readonly Standard[]): TableRemark[] {
  const candidates = columns
    .map((column) => ({ column, groups: groupsIn(column, standards) }))
    .filter(({ groups }) => groups.length > 0);
  if (candidates.length === 0) return [];
  const stride = Math.ceil(standards.length / SAMPLED_ROWS);
  const sample = standards.filter((_, i) => i % stride === 0);
  const displacements = displacementsOf(sample);
  const separations = candidates.map(({ column }) => separationBy(column, sample, displacements));
  const { column, groups } = candidates[separations.indexOf(Math.max(...separations))];
  return [
    warning(
      `The text in ${describeColumn(column)} splits the rows into groups (${listed(groups.map(quoted))}), and all were fitted together.`,
      remedy({ by: referenceTo(column) }, 'Each group can have its own curve.'),
      remedy({ where: [`${referenceTo(column)}=${groups[0]}`] }, 'Or one of them can be fitted alone.'),
    ),
  ];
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
