import type { ConformityOptions } from '@polycal/conformity';
import { judged } from '@polycal/conformity';
import type { Conversion, FormulaColumns, Result } from '@polycal/fit';
import { convertEach, convertReading } from '@polycal/fit';
import type { Cell, Layout, Row } from '@polycal/table';
import type { FileResult } from './file-results.ts';
import { batchesOf, type Job, replicatesFor, statedAt } from './job.ts';
import { excuseFor } from './remarks.ts';

/** A row's cells, one for each column. Surplus ones are kept, in the last. */
function cellsOf({ cells }: Row, { columns, separator }: Layout): readonly Cell[] {
  const width = columns.length;
  if (cells.length === width) return cells;
  const surplus = cells.slice(width - 1, Math.max(width, cells.findLastIndex((cell) => cell !== '') + 1));
  return columns.map((_, j) => (j < width - 1 ? (cells[j] ?? '') : surplus.join(separator ?? ' ')));
}

/** The formula of a job, with the values that some rows have for it. */
function columnsFor({ formula, source }: Job, rows: readonly Row[]): FormulaColumns | undefined {
  if (!formula) return undefined;
  const [values, uncertainties] = [0, 1].map(() => formula.columns.map(() => new Float64Array(rows.length)));
  for (let i = 0; i < rows.length && values.length > 0; i++) {
    const quantities = source.quantitiesAt?.(rows[i]) ?? [];
    for (let k = 0; k < quantities.length; k++) {
      values[k][i] = quantities[k].value ?? Number.NaN;
      uncertainties[k][i] = quantities[k].uncertainty ?? 0;
    }
  }
  return formula.bindEach(values, uncertainties);
}

/** The conformity of a result of a batch. The probability of an uneven one needs all its intervals, which only the reading `alone` has. */
function conformityOf(
  { fit, wanted }: Job,
  spec: ConformityOptions,
  result: Result,
  alone: (index: number) => Conversion,
  index: number,
): Result['conformity'] {
  if (Number.isNaN(result.value)) return null;
  if (fit.transforms[wanted]) return judged(alone(index), spec).row.conformity;
  const { value, uncertainty, dof, status } = result;
  const row: Pick<Result, 'status' | 'conformity'> = { status };
  return judged({ estimate: { value, uncertainty, dof, interval: () => result }, row }, spec).row.conformity;
}

/** A result for each row. */
export async function* resultsByRow(job: Job): AsyncGenerator<FileResult[]> {
  const { fit, wanted, choices, options, formula, spec, source, table, remarks } = job;
  for await (const batch of batchesOf(job)) {
    const { results, notes } = convertEach(fit, wanted, batch.values, batch.uncertainties, {
      ...options,
      dilution: batch.dilutions,
      budget: choices.budget,
      formula: columnsFor(job, batch.rows),
    });
    for (const { note, remedies } of notes) if (note) remarks.note(note, remedies);
    const alone = (i: number): Conversion =>
      convertReading(fit, wanted, replicatesFor(job).add(batch.values[i], statedAt(batch, i)), {
        ...options,
        dilution: batch.dilutions[i],
        formula: formula?.bind(source.quantitiesAt?.(batch.rows[i])),
      });
    yield batch.rows.map((row, i) => {
      const result: Result & { cells?: readonly Cell[] } = results[i];
      if (spec) Object.assign(result, { conformity: conformityOf(job, spec, result, alone, i) });
      // A cell that could not be read has been spoken of already.
      const failed = Number.isNaN(result.value) && !Number.isNaN(batch.values[i]);
      if (failed && result.status === 'not-a-number') remarks.excuse(excuseFor(result));
      if (batch.missing[i]) remarks.excuse('missing');
      if (
        failed
          ? remarks.wants('error')
          : result.warnings.some((code) => code !== 'RUN_REJECTED') && remarks.wants('warning')
      )
        remarks.explain(`Line ${row.line}`, alone(i));
      result.cells = cellsOf(row, table);
      return result as FileResult;
    });
  }
}
