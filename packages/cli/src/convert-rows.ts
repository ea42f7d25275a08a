import type { BatchResult, Fit } from '@polycal/fit';
import type { ResultStatus } from '@polycal/report';
import type { Cell } from '@polycal/table';
import type { ConvertFlags, Wanted } from './commands/convert.ts';
import type { Readings } from './file-readings.ts';
import type { ResultRecord } from './show/result-writer.ts';

const STATUSES: readonly ResultStatus[] = ['ok', 'extrapolated', 'out-of-range', 'not-a-number'];

/** Converts a batch. Readings with no stated uncertainty get the calibration's own scatter, if it has one. */
export function convertRows(
  fit: Fit,
  wanted: Wanted,
  cells: readonly (readonly Cell[])[],
  { values, uncertainties }: Readings,
  flags: ConvertFlags,
): ResultRecord[] {
  const convert = (u: Float64Array | number): BatchResult =>
    wanted === 'stimulus' ? fit.stimulusBatch(values, u, flags) : fit.responseBatch(values, u, flags);
  const withIntervals = (batch: BatchResult) => ({ ...batch, ...batch.intervals(flags.coverage) });
  const ownScatter = wanted === 'stimulus' && fit.assumptions.knowsScatter;
  let stated: ReturnType<typeof withIntervals> | undefined;
  let bare: typeof stated;
  const model = flags.budget ? convert(0).uncertainties : undefined;
  return cells.map((row, i) => {
    const isBare = Number.isNaN(uncertainties[i]);
    if (isBare)
      bare ??= withIntervals(ownScatter ? fit.stimulusBatch(values, 'calibration', flags) : convert(0));
    else stated ??= withIntervals(convert(uncertainties));
    const batch = (isBare ? bare : stated) as ReturnType<typeof withIntervals>;
    const status = STATUSES[batch.status[i]];
    return {
      cells: row,
      value: batch.values[i],
      uncertainty: batch.uncertainties[i],
      dof: batch.dof[i],
      low: batch.low[i],
      high: batch.high[i],
      status: status === 'ok' && isBare && wanted === 'stimulus' && !ownScatter ? 'model-only' : status,
      modelUncertainty: model && batch.status[i] < 2 ? model[i] : Number.NaN,
    };
  });
}
