import { judged } from '@polycal/conformity';
import { convertReading, type Replicates } from '@polycal/fit';
import type { RowQuantity } from '@polycal/table';
import { type Column, TableError } from '@polycal/table';
import type { FileResult } from './file-results.ts';
import { BATCH_ROWS, batchesOf, type Job, replicatesFor, statedAt } from './job.ts';
import { excuseFor } from './remarks.ts';
import { fileResultOf } from './result-of.ts';

const MAX_GROUPS = 1_000_000;

interface Group {
  readonly label: string;
  readonly dilution: number;
  readonly quantities: readonly RowQuantity[] | undefined;
  readonly replicates: Replicates;
}

/** The readings of each sample, in the order in which samples first appear. A row with no label is a sample of its own, as is each dilution and each set of values for a formula. */
async function groupsOf(job: Job, by: Column): Promise<Group[]> {
  const groups: Group[] = [];
  const byLabel = new Map<string, Group>();
  for await (const batch of batchesOf(job)) {
    for (const [i, row] of batch.rows.entries()) {
      const label = String(row.cells[by.index] ?? '');
      const dilution = batch.dilutions[i];
      const quantities = job.formula?.columns.length ? job.source.quantitiesAt?.(row) : undefined;
      const key = job.source.dilution || quantities ? JSON.stringify([dilution, label, quantities]) : label;
      let group = byLabel.get(key);
      if (!group) {
        if (groups.length >= MAX_GROUPS)
          throw new TableError(
            'LIMIT_EXCEEDED',
            `There are more groups than the limit of ${MAX_GROUPS}. Check the column that names them, or split the file.`,
          );
        // A piece of a string keeps the whole alive, so the label is copied.
        group = { label: structuredClone(label), dilution, quantities, replicates: replicatesFor(job) };
        groups.push(group);
        if (label !== '') byLabel.set(key === label ? group.label : structuredClone(key), group);
      }
      if (!batch.missing[i]) group.replicates.add(batch.values[i], statedAt(batch, i));
    }
  }
  return groups;
}

/** A result for each sample, beside its label, the number of its readings and their mean. */
export async function* resultsByGroup(job: Job, by: Column): AsyncGenerator<FileResult[]> {
  const { fit, wanted, options, formula, spec, source, remarks } = job;
  const groups = await groupsOf(job, by);
  for (let start = 0; start < groups.length; start += BATCH_ROWS) {
    yield groups.slice(start, start + BATCH_ROWS).map(({ label, dilution, quantities, replicates }) => {
      const conversion = convertReading(fit, wanted, replicates, {
        ...options,
        dilution,
        formula: formula?.bind(quantities),
      });
      // A cell that could not be read has been spoken of already.
      if (!Number.isNaN(replicates.mean)) {
        remarks.explain(`Group "${label}"`, conversion);
        if (conversion.row.status === 'not-a-number') remarks.excuse(excuseFor(conversion.result));
      }
      if (replicates.count === 0) remarks.excuse('missing');
      if (conversion.note) remarks.note(conversion.note, conversion.remedies);
      return fileResultOf(
        [label, replicates.count, replicates.mean, ...(source.dilution ? [dilution] : [])],
        spec ? judged(conversion, spec) : conversion,
      );
    });
  }
}
