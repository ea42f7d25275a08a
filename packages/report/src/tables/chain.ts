import type { ChainLink, Fit } from '@polycal/fit';
import { oneLine } from '../words/wording.ts';
import { tableOf } from './columns.ts';
import type { TextTable } from './text-table.ts';

/** The references that a calibration rests on, the nearest first; `undefined` if it has none. */
export function chainTable({ annotations: { chain } }: Fit): TextTable | undefined {
  return (
    chain &&
    tableOf<ChainLink>(
      [
        { head: 'Link', cell: (_, k) => String(k + 1) },
        { head: 'Reference', cell: ({ name }) => oneLine(name), wordy: true },
        { head: 'Calibration id', cell: ({ id }) => oneLine(id), wordy: true },
        {
          head: 'Facts',
          cell: ({ facts }) => oneLine(facts.map(({ key, value }) => `${key}: ${value}`).join('; ')),
          wordy: true,
        },
      ],
      chain,
    )
  );
}
