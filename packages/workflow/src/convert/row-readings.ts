import { parseReading, type UncertaintyLike } from '@polycal/fit';
import { describeColumn, type ReadingColumn, type Row, TableError } from '@polycal/table';
import type { Remarks } from './remarks.ts';

/** The readings of some rows. A value is NaN if there is none, and an uncertainty if none is stated. */
export interface Readings {
  readonly values: Float64Array;
  readonly uncertainties: Float64Array;
  /** What each result is to be multiplied by. */
  readonly dilutions: Float64Array;
  /** 1 where a row says that it has no reading, as against one that cannot be read. */
  readonly missing: Uint8Array;
}

function readingWithUncertainty(
  row: Row,
  text: string,
  { column, uncertainty, internalStandardAt }: ReadingColumn,
): UncertaintyLike {
  const fault = (problem: string): TableError =>
    new TableError('NOT_A_NUMBER', `Line ${row.line}, ${describeColumn(column)}: ${problem}`, row.line);
  let reading: ReturnType<typeof parseReading>;
  try {
    reading = parseReading(text);
  } catch (error) {
    throw fault((error as Error).message);
  }
  const divisor = internalStandardAt?.(row) ?? 1;
  if (typeof reading === 'number') return { value: reading / divisor, uncertainty: Number.NaN };
  if (uncertainty?.at(row, reading.value) !== undefined)
    throw fault('the uncertainty is given twice. Keep one.');
  return { value: reading.value / divisor, uncertainty: reading.uncertainty / divisor };
}

/** Takes the reading from each row, telling `remarks` of those that have none. */
export function readingsOf(rows: readonly Row[], source: ReadingColumn, remarks: Remarks): Readings {
  const values = new Float64Array(rows.length).fill(Number.NaN);
  const uncertainties = values.slice();
  const dilutions = new Float64Array(rows.length).fill(1);
  const missing = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (source.isMissingAt?.(row)) {
      missing[i] = 1;
      remarks.missing(row.line);
      continue;
    }
    try {
      dilutions[i] = source.dilutionAt?.(row) ?? 1;
      const text = source.withUncertaintyAt?.(row);
      const stated = text === undefined ? undefined : readingWithUncertainty(row, text, source);
      const value = stated?.value ?? source.valueAt(row);
      uncertainties[i] = stated?.uncertainty ?? source.uncertainty?.at(row, value) ?? Number.NaN;
      values[i] = value;
      const doubt = source.doubtAt?.(row);
      if (doubt) remarks.stray(doubt);
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      remarks.add('error', error.message, error.remedies);
    }
  }
  return { values, uncertainties, dilutions, missing };
}
