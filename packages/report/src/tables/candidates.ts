import type { Fit } from '@polycal/fit';
import { oneLine, rounded } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

export function candidatesTable(fit: Fit): TextTable {
  const score = (value: number | null): string =>
    value !== null && Math.abs(value) < 1e6 ? value.toFixed(1) : rounded(value);
  return {
    head: ['Degree', fit.scale === null ? 'χ²' : 'Sum of squares', 'dof', 'AIC', 'AICc', 'BIC', 'Outcome'],
    rows: fit.candidates.map((c) => [
      String(c.degree),
      rounded(c.chiSquare),
      String(c.dof),
      score(c.aic),
      score(c.aicc),
      score(c.bic),
      c.selected ? `chosen: ${oneLine(c.reason)}` : oneLine(c.reason),
    ]),
    wordy: [6],
  };
}
