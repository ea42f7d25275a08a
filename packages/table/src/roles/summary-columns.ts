import type { Role } from '../cell/names.ts';
import { wordsOf } from '../cell/names.ts';
import { hasNoValue, lastPlaceOf, parseNumber } from '../cell/number.ts';
import { summaryKindOf } from '../cell/summary-words.ts';
import type { Column, Row, Table } from '../contract/table.ts';
import { subjectOf } from './coverage-factor.ts';

/** The share of the levels in which a column must be the scatter of the replicates. */
const MOST = 0.75;

const numberIn = ({ cells }: Row, { index, decimal }: Column): number =>
  parseNumber(String(cells[index] ?? '').replace(/ ?%$/, ''), decimal ?? '.');

/** Whether a figure is the standard deviation of these readings, its standard error or its percentage, to their rounding. */
function isScatterOf(figure: number, readings: readonly number[]): boolean {
  const n = readings.length;
  const mean = readings.reduce((sum, reading) => sum + reading) / n;
  const deviation = Math.sqrt(readings.reduce((sum, reading) => sum + (reading - mean) ** 2, 0) / (n - 1));
  const rounding = 0.75 * Math.min(...readings.map(lastPlaceOf));
  return [1, Math.sqrt((n - 1) / n), 1 / Math.sqrt(n), 100 / Math.abs(mean)].some(
    (factor) =>
      Math.abs(figure - factor * deviation) <=
      Math.min(lastPlaceOf(figure) / 2, 0.1 * figure) + factor * (rounding + 0.01 * deviation),
  );
}

/** Whether a column holds the scatter of the very replicates that are to be fitted, be they rows or columns. */
export function summarisesReplicates(
  rows: readonly Row[],
  column: Column,
  x: Column,
  y: readonly Column[],
): boolean {
  const levels: { figure: number; readings: number[] }[] = [];
  const byFigure = new Map<string, (typeof levels)[number]>();
  for (const row of rows) {
    const figure = numberIn(row, column);
    if (Number.isNaN(figure)) continue;
    const key = y.length > 1 ? String(row.line) : `${numberIn(row, x)} ${figure}`;
    const level = byFigure.get(key) ?? { figure, readings: [] };
    if (!byFigure.has(key)) levels.push(level);
    byFigure.set(key, level);
    level.readings.push(...y.map((each) => numberIn(row, each)).filter(Number.isFinite));
  }
  const replicated = levels.filter(({ readings }) => readings.length > 1);
  if (replicated.length < levels.length / 2 || new Set(replicated.map(({ figure }) => figure)).size < 2)
    return false;
  return (
    replicated.filter(({ figure, readings }) => isScatterOf(figure, readings)).length >=
    MOST * replicated.length
  );
}

/**
 * Whether a column stands beside the mean of the same readings, as `Ct SD` does beside `Ct Mean`. It is then their
 * scatter, even if some of them are not in the file.
 */
function isBesideMean(columns: readonly Column[], column: Column, y: readonly Column[]): boolean {
  const subject = subjectOf(column);
  return (
    Boolean(subject) &&
    /\b(?:sd|sigma)\b|σ/.test(wordsOf(column.name).join(' ')) &&
    columns.some(
      (other) =>
        !y.includes(other) &&
        summaryKindOf(other.name, () => [subject ?? '']) === 'mean' &&
        wordsOf(other.name).length > 1,
    )
  );
}

/** Why a column whose name says uncertainty is not to be taken for one unasked, if it is not. `rows` are the standards. */
export function whyPassedOver(
  { columns, rows }: Pick<Table, 'columns' | 'rows'>,
  column: Column,
  role: Role,
  x: Column,
  y: readonly Column[],
): string | undefined {
  const filled = rows.filter(({ cells }) => !hasNoValue(cells[column.index]));
  if (filled.length < rows.length / 2) return 'most standards have no entry in it';
  return role === 'y' && (isBesideMean(columns, column, y) || summarisesReplicates(rows, column, x, y))
    ? 'it is the scatter of the replicates that are fitted, and too few to be a known uncertainty'
    : undefined;
}
