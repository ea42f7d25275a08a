import { folded } from '../cell/folded.ts';
import { quoted, remediable, TableError } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, warning } from '../contract/remark.ts';

const rangeIn = (entry: string | number): RegExpMatchArray | null =>
  String(entry)
    .trim()
    .match(/^(\d+)(?:-(\d+))?$/);

/** Rows listed by number (`3`), range (`3-5`) or label. */
export interface Exclusions {
  /** Whether a standard is among them. The entries that it meets are remembered. */
  covers(row: number, label: string): boolean;
  /** Whether a standard is among them, without remembering the entries that it meets. */
  names(row: number, label: string): boolean;
  reasonFor(row: number, labels: readonly string[]): string | undefined;
  /** Throws `INVALID_OPTION` if an entry has met no standard. */
  requireAllMet(): void;
}

export function exclusionsOf(
  entries: readonly (string | number)[],
  reasons: readonly string[] = [],
): Exclusions {
  if (reasons.length > 0 && entries.length === 0)
    throw remediable(
      new TableError('INVALID_OPTION', 'A reason was given, but nothing is excluded.'),
      asking(['exclude'], 'Name the rows that it is for.'),
    );
  if (reasons.length > 1 && reasons.length !== entries.length)
    throw new TableError(
      'INVALID_OPTION',
      `There are ${reasons.length} reasons for ${entries.length} exclusions. Give one for all, or one for each.`,
    );
  const tests = entries.map((entry, k) => {
    const range = rangeIn(entry);
    const covers = (row: number, label: string): boolean =>
      range
        ? row >= Number(range[1]) && row <= Number(range[2] ?? range[1])
        : label !== '' && folded(label) === folded(entry);
    return { entry, covers, reason: reasons[k] ?? reasons[0], met: false };
  });
  return {
    covers(row, label) {
      const matching = tests.filter((test) => test.covers(row, label));
      for (const test of matching) test.met = true;
      return matching.length > 0;
    },
    names: (row, label) => tests.some(({ covers }) => covers(row, label)),
    reasonFor: (row, labels) =>
      tests.find(({ covers }) => labels.some((label) => covers(row, label)))?.reason || undefined,
    requireAllMet() {
      const unmet = tests.find(({ met }) => !met);
      if (unmet)
        throw new TableError(
          'INVALID_OPTION',
          `Cannot exclude ${quoted(unmet.entry)}: no standard has that row or label. Rows count from 1, below the header.`,
        );
    },
  };
}

/** A warning for each number or range to exclude that is also the label of some other standard. */
export function ambiguousExclusions(
  entries: readonly (string | number)[],
  standards: readonly { row: number; label: string }[],
): TableRemark[] {
  return entries.flatMap((entry) => {
    const { covers } = exclusionsOf([entry]);
    const range = rangeIn(entry);
    const isNamed = (label: string): boolean =>
      folded(label) === folded(entry) || (/^\d+$/.test(label) && covers(Number(label), ''));
    const other = range && standards.find(({ row, label }) => isNamed(label) && !covers(row, label));
    if (!other) return [];
    return [
      warning(
        `${quoted(entry)} was taken as a row to exclude, counted from 1 below the header. The standard with the label ${quoted(other.label)} is row ${other.row}, and was kept.`,
      ),
    ];
  });
}
