import type { Cell } from '@polycal/table';
import type { Calibrated } from '../calibrate/outcome.ts';

/**
 * The samples of one or more calibrations as one table for a spreadsheet, with its header first. Numbers are unrounded,
 * and a missing one is an empty cell. `dilution` is that of a result; `uncertainty` is a standard uncertainty.
 */
export function sampleCells(
  calibrations: readonly Pick<Calibrated, 'fit' | 'samples'>[],
  wanted: 'stimulus' | 'response' = 'stimulus',
): Cell[][] {
  const grouped = calibrations.some(({ fit }) => fit.annotations.group !== undefined);
  const header = [
    'sample',
    'reading',
    'dilution',
    'value',
    'uncertainty',
    'U',
    'k',
    'low',
    'high',
    'unit',
    'status',
    'side',
    'warnings',
  ];
  const rows = calibrations.flatMap(({ fit, samples }) =>
    samples.map(([label, { row, estimate, reading, coverageFactor: k }]) =>
      [
        ...(grouped ? [fit.annotations.group] : []),
        label,
        reading,
        estimate?.dilution,
        row.value,
        row.uncertainty,
        estimate && k && k * estimate.uncertainty,
        k,
        row.low,
        row.high,
        fit.annotations[wanted]?.unit,
        row.status,
        row.side,
        row.warnings?.join(' '),
      ].map((cell) => (Number.isNaN(cell) ? '' : (cell ?? ''))),
    ),
  );
  return [grouped ? ['group', ...header] : header, ...rows];
}
