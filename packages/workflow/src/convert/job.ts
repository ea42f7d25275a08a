import type { ConformityOptions } from '@polycal/conformity';
import { type Fit, Replicates } from '@polycal/fit';
import type { Formula } from '@polycal/formula';
import type { ReadingColumn, Row, TableStream } from '@polycal/table';
import type { FileChoices } from './file-results.ts';
import type { Remarks } from './remarks.ts';
import { type Readings, readingsOf } from './row-readings.ts';

/** What every step of converting one file needs. */
export interface Job {
  readonly fit: Fit;
  readonly wanted: 'stimulus' | 'response';
  readonly choices: FileChoices;
  /** Those of the choices that bear on a conversion. */
  readonly options: Pick<FileChoices, 'coverage' | 'extrapolate'>;
  readonly formula: Formula | undefined;
  readonly spec: ConformityOptions | undefined;
  readonly table: TableStream;
  readonly source: ReadingColumn;
  readonly remarks: Remarks;
}

export const BATCH_ROWS = 2048;

/** The rows of the file with their readings, a batch at a time. */
export async function* batchesOf({
  table,
  source,
  remarks,
}: Job): AsyncGenerator<Readings & { rows: Row[] }> {
  for await (const batch of table.batches) {
    for (let start = 0; start < batch.length; start += BATCH_ROWS) {
      const rows = batch.slice(start, start + BATCH_ROWS);
      yield { rows, ...readingsOf(rows, source, remarks) };
    }
  }
}

/** The uncertainty of reading i, if it has one. */
export const statedAt = ({ uncertainties }: Readings, i: number): number | undefined =>
  Number.isNaN(uncertainties[i]) ? undefined : uncertainties[i];

/** No readings yet, to be averaged as this job's calibration does. */
export const replicatesFor = ({ fit, wanted }: Job): Replicates =>
  new Replicates(fit.transforms[wanted === 'stimulus' ? 'response' : 'stimulus']);
