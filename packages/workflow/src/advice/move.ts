import type { StandardPoint } from '@polycal/table';
import type { Changes } from './trial.ts';

/** One change of options that may help. */
export interface Move {
  readonly kind: 'structure' | 'curve' | 'exclusion' | 'scatter';
  /** The options to set. `exclude` holds only the further rows. */
  readonly changes: Changes;
  /** What to do, as orders that name no flag. */
  readonly words: readonly string[];
  /** For a move that takes the place of a warning's own remedy: why it does, as a sentence. */
  readonly reason?: string;
}

/** Some standards by their rows and labels: `rows 1, 10 (blank)`. */
export function rowsInWords(points: readonly StandardPoint[]): string {
  const few = (items: readonly (string | number)[]): string =>
    items.slice(0, 4).join(', ') + (items.length > 4 ? ' and more' : '');
  const rows = [...new Set(points.map(({ row }) => row))];
  const labels = [...new Set(points.map(({ label }) => label))].filter(Boolean);
  return `row${rows.length > 1 ? 's' : ''} ${few(rows)}${labels.length > 0 ? ` (${few(labels)})` : ''}`;
}

export const excluding = (points: readonly StandardPoint[]): Changes => ({
  exclude: [...new Set(points.map(({ row }) => String(row)))],
});
