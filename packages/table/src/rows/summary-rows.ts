import { lastPlaceOf, parseNumber } from '../cell/number.ts';
import { rowTypeOf } from '../cell/row-type.ts';
import { type SummaryKind, summaryKindOf } from '../cell/summary-words.ts';
import type { Column, Row } from '../contract/table.ts';
import type { Roles } from '../roles/roles.ts';
import { SAMPLED_ROWS } from '../table/header.ts';

/** A row that may be a standard or a sample, with its numbers as far as they can be read. */
interface Entry {
  readonly row: Row;
  readonly x: number;
  readonly y: number;
}

/** Rows that sum up others, and doubts about rows that might. */
export interface Summaries {
  readonly rows: ReadonlySet<Row>;
  /** The last row, if it is the sum of those above it but could be a standard. */
  readonly doubtful?: Row;
}

const isSum = (sum: number, value: number): boolean => Math.abs(sum - value) <= 1e-9 * Math.abs(sum);
const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + (value || 0), 0);

function kindsOf(
  entries: readonly Entry[],
  columns: readonly Column[],
): (SummaryKind | 'doubtful' | undefined)[] {
  const known = new Map<string, ReturnType<typeof summaryKindOf>>();
  let labels: Set<string> | undefined;
  const allLabels = (): Set<string> => {
    labels ??= new Set(
      entries
        .slice(0, SAMPLED_ROWS)
        .flatMap(({ row }) => columns.map(({ index }) => String(row.cells[index] ?? ''))),
    );
    return labels;
  };
  return entries.map(({ row }) => {
    for (const { index } of columns) {
      const cell = row.cells[index];
      if (typeof cell !== 'string' || !/\p{L}{2}|[Σ∑]|^r[²2^]|^s\.d/iu.test(cell)) continue;
      const kind = known.has(cell) ? known.get(cell) : summaryKindOf(cell, allLabels);
      if (known.size < SAMPLED_ROWS) known.set(cell, kind);
      if (kind) return kind;
    }
    return undefined;
  });
}

/** Whether an entry is the mean of the few that stand just above it, to its last digit. */
function isMeanOfAbove(entries: readonly Entry[], i: number): boolean {
  const { y } = entries[i];
  let sum = 0;
  for (let count = 1; count <= Math.min(i, SAMPLED_ROWS) && Number.isFinite(y); count++) {
    sum += entries[i - count].y;
    if (count > 1 && Math.abs(sum / count - y) <= 0.51 * lastPlaceOf(y)) return true;
  }
  return false;
}

function byLabel(entries: readonly Entry[], columns: readonly Column[]): Set<Row> {
  const kinds = kindsOf(entries, columns);
  const standards = (kind: SummaryKind | undefined): number =>
    entries.filter(({ x }, i) => kinds[i] === kind && !Number.isNaN(x)).length;
  const plain = standards(undefined);
  // A table of nothing but means is a table of standards, and "Total" on many rows is a kind of sample.
  const meansAreData = plain < 2;
  const totalsAreData = standards('total') > 1 && standards('total') > plain / 2;
  const certain = kinds.map(
    (kind) =>
      kind === 'statistic' || (kind === 'mean' && !meansAreData) || (kind === 'total' && !totalsAreData),
  );
  const some = certain.includes(true);
  const found = entries.filter(
    (_, i) => certain[i] || (kinds[i] === 'doubtful' && !meansAreData && (some || isMeanOfAbove(entries, i))),
  );
  return new Set(found.map(({ row }) => row));
}

/** Designs such as 0, 5, 10, 15 and 10, 20, 30, 40, 100 end on the sum of their levels too. */
function couldBeLevel(x: number, above: readonly number[]): boolean {
  const [before, last] = above.slice(-2);
  return (
    isSum(2 * last - before, x) ||
    isSum((last * last) / before, x) ||
    /^(?:\d|[127]\.5)e/.test(Math.abs(x).toExponential())
  );
}

/** Whether the last of these is the sum of the rest: for sure, or perhaps. */
function bySum(entries: readonly Entry[], label: Column | undefined): 'sure' | 'perhaps' | undefined {
  const { x, y, row } = entries[entries.length - 1];
  const above = entries.slice(0, -1);
  const standards = above.filter((entry) => !Number.isNaN(entry.x));
  const xs = standards.map((entry) => entry.x);
  if (
    standards.length < 3 ||
    ![above, standards].some((some) => isSum(total(some.map((entry) => entry.y)), y))
  )
    return undefined;
  if (Number.isNaN(x)) return 'sure';
  if (!isSum(total(xs), x)) return undefined;
  const shapeOf = ({ cells }: Row): string =>
    label
      ? String(cells[label.index] ?? '')
          .replace(/[\d.,]+/g, '0')
          .replace(/\b\p{L}\b/gu, 'A')
      : '';
  const labelledAlike = above.some((entry) => shapeOf(entry.row) === shapeOf(row));
  if (label && shapeOf(row) !== '' && labelledAlike) return undefined;
  if (!couldBeLevel(x, xs) || (shapeOf(row) === '' && !labelledAlike)) return 'sure';
  return standards.every((entry) => isSum(entry.y * x, y * entry.x)) ||
    isSum(2 * xs[xs.length - 1] - xs[xs.length - 2], x)
    ? undefined
    : 'perhaps';
}

/** Finds the totals, means and deviations among some rows: by a label in any of `columns`, or by being the sum of the rest. */
export function summariesAmong(
  rows: readonly Row[],
  columns: readonly Column[],
  { x, y, label, type }: Roles,
): Summaries {
  const numberIn = ({ cells }: Row, { index, decimal }: Column): number =>
    parseNumber(cells[index] ?? '', decimal);
  const entries = rows.map((row) => ({ row, x: numberIn(row, x), y: numberIn(row, y[0]) }));
  const found = byLabel(entries, columns);
  const rest = entries.filter(({ row }) => !found.has(row));
  const last = rest.at(-1)?.row;
  // A row that says what it is can be the sum of the others only by chance.
  const isTyped = last && type && rowTypeOf(last.cells[type.index] ?? '');
  const sum = last && !isTyped ? bySum(rest, label) : undefined;
  if (sum === 'sure') found.add(rest[rest.length - 1].row);
  return { rows: found, doubtful: sum === 'perhaps' ? last : undefined };
}
