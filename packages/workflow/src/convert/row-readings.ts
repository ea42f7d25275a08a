import { parseReading, type UncertaintyLike } from '@polycal/fit';
import { type Column, describeColumn, type ReadingColumn, type Row, TableError } from '@polycal/table';

/** The readings of some rows. A value is NaN if it is unreadable, and an uncertainty if none is stated. */
export interface Readings {
  readonly values: Float64Array;
  readonly uncertainties: Float64Array;
}

/** The reading in a cell such as `3.2 ± 0.1`. */
function withOwnUncertainty({ cells }: Row, { index, decimal }: Column): UncertaintyLike | undefined {
  const cell = cells[index];
  if (typeof cell !== 'string' || !/[±(]|\+\/?-/.test(cell)) return undefined;
  try {
    const reading = parseReading(decimal === ',' && !cell.includes('.') ? cell.replaceAll(',', '.') : cell);
    return typeof reading === 'number' ? undefined : reading;
  } catch {
    // The table's own error, which follows, names the line and the column.
    return undefined;
  }
}

/** Takes the reading from each row, telling `onProblem` of those that have none. */
export function readingsOf(
  rows: readonly Row[],
  source: ReadingColumn,
  onProblem: (message: string) => void,
): Readings {
  const values = new Float64Array(rows.length).fill(Number.NaN);
  const uncertainties = values.slice();
  const { column, uncertainty } = source;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const stated = withOwnUncertainty(row, column);
    try {
      if (stated) {
        if (uncertainty?.at(row, stated.value) !== undefined) {
          throw new TableError(
            'NOT_A_NUMBER',
            `Line ${row.line}, ${describeColumn(column)}: the uncertainty is given twice. Keep one.`,
          );
        }
        values[i] = stated.value;
        uncertainties[i] = stated.uncertainty;
      } else {
        const value = source.valueAt(row);
        uncertainties[i] = uncertainty?.at(row, value) ?? Number.NaN;
        values[i] = value;
      }
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      onProblem(error.message);
    }
  }
  return { values, uncertainties };
}
