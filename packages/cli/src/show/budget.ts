import type { Fit } from '@polycal/fit';
import { budgetTable, formatTable } from '@polycal/report';
import { stripControlCharacters } from '../io/terminal.ts';
import type { Labelled } from './result-flags.ts';

/** The budget of each result that has one, under its label. */
export function formatBudgets(fit: Fit, results: readonly Labelled[]): string {
  const blocks = results.map(([label, conversion]) => {
    const table = budgetTable(fit, conversion);
    return table
      ? `\nUncertainty budget: ${stripControlCharacters(label)}\n${formatTable(table)}\n${table.note}\n`
      : '';
  });
  return blocks.join('');
}
