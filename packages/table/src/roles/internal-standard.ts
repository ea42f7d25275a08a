import { hasNoValue, parseNumber } from '../cell/number.ts';
import { quoted, TableError } from '../contract/error.ts';
import type { Column, Row } from '../contract/table.ts';
import { numberAt, placeOf } from '../table/cells.ts';
import type { UncertaintySource } from './uncertainty-source.ts';

/** An internal standard is far from the typical one if it differs by more than this part of it. */
const FAR = 0.5;

/** Whether a row has no internal standard to divide by, as against a cell that cannot be read. */
export function lacksInternalStandard({ cells }: Row, { index, decimal }: Column): boolean {
  return hasNoValue(cells[index]) || parseNumber(cells[index], decimal) <= 0;
}

/** What a row's response is divided by: 1 if there is no internal standard. Throws `NOT_A_NUMBER`. */
export function internalStandardAt(row: Row, column: Column | undefined): number {
  if (!column) return 1;
  if (!lacksInternalStandard(row, column)) return numberAt(row, column);
  throw new TableError(
    'NOT_A_NUMBER',
    `${placeOf(row, column)}: the internal standard is ${quoted(row.cells[column.index] ?? '')}, so there is no ratio.`,
    row.line,
  );
}

/** A row's internal standard in whole percent of the typical one, if it is far from that. */
export function strayPercentage(row: Row, column: Column, typical: number): number | undefined {
  const part = parseNumber(row.cells[column.index] ?? '', column.decimal) / typical;
  return Math.abs(part - 1) > FAR ? Math.round(100 * part) : undefined;
}

/** An uncertainty in a column belongs to the response beside it, and is divided with it. Any other is that of the ratio. */
export function ofRatio(source: UncertaintySource, internalStandard: Column | undefined): UncertaintySource {
  if (!internalStandard) return source;
  if (!source.column) return { ...source, description: `${source.description} of the ratio` };
  return {
    ...source,
    description: `${source.description}, divided by the internal standard`,
    at(row, ratio) {
      const divisor = internalStandardAt(row, internalStandard);
      const u = source.at(row, ratio * divisor);
      return u && u / divisor;
    },
  };
}
