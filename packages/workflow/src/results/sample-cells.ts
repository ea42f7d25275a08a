import type { Cell } from '@polycal/table';
import type { Calibrated } from '../calibrate/outcome.ts';
import { resultOf } from '../convert/result-of.ts';
import type { SampleFacts } from './columns.ts';
import { resultColumns } from './columns.ts';

/**
 * The samples of one or more calibrations as one table for a spreadsheet, with its header first. Numbers are unrounded,
 * and a missing one is an empty cell. `dilution` is that of a result; `uncertainty` is a standard uncertainty.
 */
export function sampleCells(
  calibrations: readonly Pick<Calibrated, 'fit' | 'samples'>[],
  wanted: 'stimulus' | 'response' = 'stimulus',
): Cell[][] {
  const grouped = calibrations.some(({ fit }) => fit.annotations.group !== undefined);
  const columns = resultColumns('samples', {
    formula: calibrations.some(({ samples }) => samples[0]?.[1].formula),
    spec: calibrations.some(({ samples }) => samples[0]?.[1].row.conformity !== undefined),
  });
  const rows = calibrations.flatMap(({ fit: { annotations }, samples }) =>
    samples.map(([label, conversion]) => {
      const { text, reading, coverageFactor, estimate, formula } = conversion;
      const facts: SampleFacts = {
        reading: text ?? reading,
        coverageFactor,
        dilution: estimate?.dilution,
        unit: (formula ?? annotations[wanted])?.unit,
      };
      const result = { ...resultOf(conversion), ...facts };
      const cells = columns
        .map((column) => column.cellOf(result))
        .map((cell) => (Number.isNaN(cell) ? '' : cell));
      return [...(grouped ? [annotations.group ?? ''] : []), label, ...cells];
    }),
  );
  return [[...(grouped ? ['group'] : []), 'sample', ...columns.map(({ header }) => header)], ...rows];
}
