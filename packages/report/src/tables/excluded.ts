import type { Fit } from '@polycal/fit';
import { oneLine, rounded, titleOf } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

export function excludedTable(fit: Fit, most: number): TextTable {
  return {
    head: ['Row', 'Label', titleOf(fit, 'stimulus'), titleOf(fit, 'response')],
    rows: (fit.annotations.excluded ?? [])
      .slice(0, most)
      .map(({ row, label, x, y }) => [
        String(row ?? '–'),
        oneLine(label ?? ''),
        rounded(x, 15),
        rounded(y, 15),
      ]),
    wordy: [1],
  };
}
