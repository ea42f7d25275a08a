import { convertReading, convertReadings } from '@polycal/fit';
import type { Cell, Layout, Row } from '@polycal/table';
import type { FileResult } from './file-results.ts';
import { batchesOf, type Job, replicatesFor, statedAt } from './job.ts';

/** A row's cells, one for each column. Surplus ones are kept, in the last. */
function cellsOf({ cells }: Row, { columns, separator }: Layout): readonly Cell[] {
  const width = columns.length;
  if (cells.length === width) return cells;
  const surplus = cells.slice(width - 1, Math.max(width, cells.findLastIndex((cell) => cell !== '') + 1));
  return columns.map((_, j) => (j < width - 1 ? (cells[j] ?? '') : surplus.join(separator ?? ' ')));
}

/** A result for each row. */
export async function* resultsByRow(job: Job): AsyncGenerator<FileResult[]> {
  const { fit, wanted, choices, options, table, remarks } = job;
  for await (const batch of batchesOf(job)) {
    const results = convertReadings(fit, wanted, batch.values, batch.uncertainties, options);
    const model = choices.budget ? fit[`${wanted}Batch`](batch.values, 0, options).uncertainties : undefined;
    for (const note of results.notes) remarks.note(note);
    yield batch.rows.map((row, i) => {
      const dilution = batch.dilutions[i];
      const value = results.values[i] * dilution;
      const warnings = results.warnings[i];
      // A cell that could not be read has been spoken of already.
      const failed = Number.isNaN(value) && !Number.isNaN(batch.values[i]);
      if (failed && results.status[i] === 'not-a-number') remarks.excuse('unweighable');
      if (batch.missing[i]) remarks.excuse('missing');
      if (failed ? remarks.wants('error') : warnings.length > 0 && remarks.wants('warning')) {
        const reading = replicatesFor(job).add(batch.values[i], statedAt(batch, i));
        remarks.explain(`Line ${row.line}`, convertReading(fit, wanted, reading, options));
      }
      return {
        cells: cellsOf(row, table),
        value,
        uncertainty: results.uncertainties[i] * dilution,
        modelUncertainty: model && !Number.isNaN(value) ? model[i] * dilution : Number.NaN,
        dof: results.dof[i],
        low: results.low[i] * dilution,
        high: results.high[i] * dilution,
        status: results.status[i],
        side: results.sides[i],
        warnings,
      };
    });
  }
}
