import { budget } from '@polycal/fit';
import { formatTable } from '@polycal/report';
import type { Labelled } from './result-flags.ts';

export function formatBudgets(results: readonly Labelled[]): string {
  const rows = results.flatMap(([label, { estimate }]) =>
    (estimate ? budget(estimate) : []).map((entry, k) => [
      k === 0 ? label : '',
      entry.label,
      String(Number(entry.contribution.toPrecision(4))),
      `${(100 * entry.share).toFixed(1)} %`,
      entry.dof === Infinity ? '∞' : String(Number(entry.dof.toFixed(1))),
    ]),
  );
  const head = ['Reading', 'Source', 'Contribution', 'Share of variance', 'dof'];
  return `\nUncertainty budget\n${formatTable({ head, rows, wordy: [0, 1] })}\n`;
}
