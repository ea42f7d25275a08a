import type { Fit } from '@polycal/fit';
import type { ResultStatus } from '@polycal/report';
import {
  type Cell,
  type CsvOptions,
  describeColumn,
  findColumn,
  type Layout,
  type ReadingColumn,
  type Row,
  selectReadings,
  streamTable,
} from '@polycal/table';
import { convertRows } from '../convert-rows.ts';
import { readingsOf } from '../file-readings.ts';
import { Groups } from '../groups.ts';
import { withFileName } from '../io/failure.ts';
import { chunksOf, sizeOf } from '../io/input.ts';
import { openOutput } from '../io/output.ts';
import { clearProgress, progressBar, say } from '../io/terminal.ts';
import { MODEL_ONLY_NOTE } from '../show/checks.ts';
import { type ResultRecord, ResultWriter } from '../show/result-writer.ts';
import type { ConvertFlags, Wanted } from './convert.ts';

const PROBLEMS_SHOWN = 10;
const BATCH_ROWS = 2048;

async function* withProgress(path: string): AsyncGenerator<Uint8Array> {
  const [show, total] = [progressBar('Converting'), sizeOf(path)];
  let done = 0;
  for await (const chunk of chunksOf(path)) {
    yield chunk;
    done += chunk.length;
    show(done, total);
  }
}

/** Results are written as the input was, so that the same spreadsheet opens them. */
function dialectOf({ separator }: Layout, { column }: ReadingColumn): CsvOptions {
  const decimal = column.decimal ?? '.';
  return {
    decimal,
    separator: separator === '\t' || separator === ';' ? separator : decimal === ',' ? ';' : ',',
  };
}

/** A row's cells, one for each column. Surplus ones are kept, in the last. */
function fitted({ cells }: Row, { columns, separator }: Layout): readonly Cell[] {
  const width = columns.length;
  if (cells.length === width) return cells;
  const surplus = cells.slice(width - 1, Math.max(width, cells.findLastIndex((cell) => cell !== '') + 1));
  return columns.map((_, j) => (j < width - 1 ? (cells[j] ?? '') : surplus.join(separator ?? ' ')));
}

function sayTotals(counts: Partial<Record<ResultStatus, number>>): void {
  const { 'out-of-range': outside = 0, 'not-a-number': unread = 0, extrapolated = 0 } = counts;
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = [
    `Converted ${total - outside - unread} of ${total}`,
    extrapolated && `${extrapolated} extrapolated`,
    outside && `${outside} out of range`,
    unread && `${unread} unreadable`,
  ];
  say(outside + unread > 0 ? 'error' : 'note', `${parts.filter(Boolean).join('; ')}.`);
}

/** Converts a table of readings a batch at a time, so that memory does not grow with its length. */
export async function convertFile(
  fit: Fit,
  wanted: Wanted,
  path: string,
  flags: ConvertFlags,
): Promise<number> {
  const table = await streamTable(withProgress(path), { ...flags, numericColumns: 1 });
  const quantity = wanted === 'stimulus' ? 'response' : 'stimulus';
  const { name, unit } = fit.annotations[quantity] ?? {};
  const by = flags.group === undefined ? undefined : findColumn(table.columns, flags.group);
  const source = selectReadings(table, { ...flags, quantity, name, reserved: by });
  say(
    'note',
    `Readings: ${describeColumn(source.column)}${source.uncertainty ? `; their uncertainty: ${source.uncertainty.description}` : ''}.`,
  );
  if (unit && source.column.unit && unit.normalize('NFKC') !== source.column.unit.normalize('NFKC')) {
    say(
      'warning',
      `The readings are in ${source.column.unit}, but the calibration was made in ${unit}. Units are not converted.`,
    );
  }

  const headers = table.columns.map(
    ({ header, name: bare, unit: its, index }) =>
      (its && header === bare ? `${bare} (${its})` : header) || `column ${index + 1}`,
  );
  const written = by ? [headers[by.index], 'readings', `mean ${headers[source.column.index]}`] : headers;
  const writer = new ResultWriter(
    await openOutput(flags.output),
    fit,
    wanted,
    written,
    dialectOf(table, source),
    flags,
  );
  const counts: Partial<Record<ResultStatus, number>> = {};
  const write = (records: readonly ResultRecord[]): Promise<void> => {
    for (const { status } of records) counts[status] = (counts[status] ?? 0) + 1;
    return writer.write(records);
  };
  let [problems, anyBare] = [0, false];
  const onProblem = (message: string): void => {
    if (problems++ < PROBLEMS_SHOWN) say('error', withFileName(path, message));
  };

  const groups = new Groups();
  for await (const batch of table.batches) {
    for (let start = 0; start < batch.length; start += BATCH_ROWS) {
      const rows = batch.slice(start, start + BATCH_ROWS);
      const readings = readingsOf(rows, source, onProblem);
      anyBare ||= readings.uncertainties.some((u, i) => Number.isNaN(u) && !Number.isNaN(readings.values[i]));
      if (by)
        for (const [i, { cells }] of rows.entries())
          groups.add(String(cells[by.index] ?? ''), readings.values[i], readings.uncertainties[i]);
      else
        await write(
          convertRows(
            fit,
            wanted,
            rows.map((row) => fitted(row, table)),
            readings,
            flags,
          ),
        );
    }
  }
  for (const record of groups.records(fit, wanted, flags, onProblem)) await write([record]);
  await writer.finish();

  clearProgress();
  for (const note of table.notes) say('note', note);
  if (anyBare && wanted === 'stimulus' && !fit.assumptions.knowsScatter)
    say('note', `${MODEL_ONLY_NOTE} Give it with --u.`);
  sayTotals(counts);
  return counts['out-of-range'] || counts['not-a-number'] ? 1 : 0;
}
