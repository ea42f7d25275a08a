import { isLabelName } from '../cell/names.ts';
import { TableError } from '../contract/error.ts';
import type { Row } from '../contract/table.ts';
import { endOfReadings } from '../find/asides.ts';
import { hasKnownName } from '../grid/dialect/evidence.ts';
import { TextRows } from '../grid/text-rows.ts';
import type { ReadingChoices } from '../roles/readings.ts';
import { selectReadings } from '../roles/readings.ts';
import type { LaidOut } from '../table/layout.ts';
import { layOut } from '../table/layout.ts';
import type { ListedReading } from './listed-reading.ts';

/** The table that some lines make, if they have a header. */
function tableOf(lines: readonly string[]): LaidOut | undefined {
  const options = { numericColumns: 1 } as const;
  try {
    const text = new TextRows(options);
    const rows = text.push(new TextEncoder().encode(lines.join('\n')), true);
    const table = layOut(rows, text.separator, options);
    const [only, second] = table.columns;
    // A word alone above readings may be one that failed, and words between spaces may be prose.
    const isSure =
      (second && text.separator !== ' ') ||
      hasKnownName(table.columns.map(({ header }) => header)) ||
      only.unit;
    return table.header && isSure ? table : undefined;
  } catch (error) {
    if (error instanceof TableError) return undefined;
    throw error;
  }
}

function readingIn(table: LaidOut, row: Row, quantity: ReadingChoices['quantity']): ListedReading {
  const labels = table.columns.filter(({ numeric, name }) => !numeric || isLabelName(name));
  const label = labels
    .map(({ index }) => row.cells[index])
    .filter(Boolean)
    .join(' ');
  try {
    const source = selectReadings(table, { quantity });
    const named = label || String(row.cells[source.column.index] ?? '');
    const stated = source.withUncertaintyAt?.(row);
    if (stated !== undefined) return { label: named, reading: stated };
    if (source.isMissingAt?.(row))
      return { label: named, reading: String(row.cells[source.column.index] ?? '') };
    const value = source.valueAt(row);
    const uncertainty = source.uncertainty?.at(row, value);
    return { label: named, reading: uncertainty === undefined ? String(value) : `${value} ± ${uncertainty}` };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return { label, reading: '', problem: error.message };
  }
}

/** Lines read as a file of readings is, if they have a header. That, like a title or a total, has no reading. */
export function headedReadings(
  lines: readonly string[],
  quantity: ReadingChoices['quantity'],
): ListedReading[] | undefined {
  const table = tableOf(lines);
  if (!table) return undefined;
  const rows = new Map(table.rows.slice(0, endOfReadings(table.rows, 0)).map((row) => [row.line, row]));
  return lines.map((line, i) => {
    const row = rows.get(i + 1);
    return row ? readingIn(table, row, quantity) : { label: line.trim(), reading: '' };
  });
}
