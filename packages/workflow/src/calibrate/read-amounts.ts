import type { DecimalMark, Table } from '@polycal/table';
import { readTable, TableError } from '@polycal/table';
import type { InputFile } from '../options/input-file.ts';

/** Whether some cell of the first column of the amounts is a cell of the readings too. */
function sharesLabels(amounts: Table, { rows }: Table): boolean {
  const labels = new Set(amounts.rows.map(({ cells }) => String(cells[0]).toLowerCase()));
  return rows.some(({ cells }) => cells.some((cell) => labels.has(String(cell).toLowerCase())));
}

/**
 * Reads a file of amounts. Where its rows could be split in two ways, as `Std 1,5` can, the way that gives the labels
 * of the readings is the one that was meant.
 */
export async function readAmounts(
  { bytes }: InputFile,
  readings: Table,
  decimal: DecimalMark | undefined,
): Promise<Table> {
  const options = { decimal, numericColumns: 1 } as const;
  try {
    return await readTable(bytes, options);
  } catch (error) {
    if (!(error instanceof TableError) || error.code !== 'AMBIGUOUS_NUMBER') throw error;
    const ways = await Promise.all(
      ([',', ' '] as const).map((separator) =>
        readTable(bytes, { ...options, separator }).catch(() => undefined),
      ),
    );
    const [joining, another] = ways.filter((amounts) => amounts && sharesLabels(amounts, readings));
    if (joining && !another) return joining;
    // The remedies would set the separator of the readings.
    throw new TableError(error.code, error.message, error.line);
  }
}
