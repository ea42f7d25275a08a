import { convertEach, convertReading } from '@polycal/fit';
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
    const { results, notes } = convertEach(fit, wanted, batch.values, batch.uncertainties, {
      ...options,
      dilution: batch.dilutions,
      budget: choices.budget,
    });
    for (const { note, remedies } of notes) if (note) remarks.note(note, remedies);
    yield batch.rows.map((row, i) => {
      const result = results[i];
      // A cell that could not be read has been spoken of already.
      const failed = Number.isNaN(result.value) && !Number.isNaN(batch.values[i]);
      if (failed && result.status === 'not-a-number') remarks.excuse('unweighable');
      if (batch.missing[i]) remarks.excuse('missing');
      if (
        failed
          ? remarks.wants('error')
          : result.warnings.some((code) => code !== 'RUN_REJECTED') && remarks.wants('warning')
      ) {
        const reading = replicatesFor(job).add(batch.values[i], statedAt(batch, i));
        remarks.explain(
          `Line ${row.line}`,
          convertReading(fit, wanted, reading, { ...options, dilution: batch.dilutions[i] }),
        );
      }
      return Object.assign(result, { cells: cellsOf(row, table) });
    });
  }
}
