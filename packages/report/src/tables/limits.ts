import type { Fit } from '@polycal/fit';
import { titleOf } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

/** The limits in a calibration's annotations, with the risks that they are for as its note. */
export function limitsTable(fit: Fit): TextTable | undefined {
  const { limits } = fit.annotations;
  if (!limits) return undefined;
  const shown = (value: number | null): string => value?.toPrecision(3) ?? 'not reached';
  return {
    head: ['Limit', titleOf(fit, 'stimulus')],
    rows: [
      ['Decision', shown(limits.decision)],
      ['Detection', shown(limits.detection)],
      ['Quantification', shown(limits.quantification)],
    ],
    wordy: [0],
    note: `α = β = ${limits.alpha}, k = 3, one reading`,
  };
}
