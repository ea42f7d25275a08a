import type { ConvertOptions, Fit } from '@polycal/fit';
import { candidatesTable } from '../tables/candidates.ts';
import { coefficientsTable, equationOf, powersAreUsable } from '../tables/coefficients.ts';
import { excludedTable } from '../tables/excluded.ts';
import { convertedSamples, remarksOn, resultsTable } from '../tables/results.ts';
import type { TextTable } from '../tables/text-table.ts';
import { assumptionsInWords } from '../words/assumptions.ts';
import { findingsOf } from '../words/findings.ts';
import { verdictOf } from '../words/verdict.ts';
import { oneLine, plural, rounded, titleOf } from '../words/wording.ts';

/** A table as aligned lines of plain text. */
export function formatTable({ head, rows, wordy }: TextTable): string {
  const all = [head, ...rows].map((row) => row.map(oneLine));
  const widths = head.map((_, j) => all.reduce((width, row) => Math.max(width, row[j].length), 0));
  return all
    .map((row) =>
      `  ${row.map((cell, j) => (wordy.includes(j) ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('  ')}`.trimEnd(),
    )
    .join('\n');
}

export function overviewOf(fit: Fit): string {
  const [low, high] = fit.domain.map((end) => rounded(end, 12));
  return `Degree ${fit.degree}, fitted to ${plural(fit.standards.x.length, 'point')}, for ${titleOf(fit, 'stimulus')} from ${low} to ${high}.`;
}

/** A calibration in plain text: the verdict, the equation, its coefficients, the degrees tried and any samples. Warnings are left to the caller. */
export function formatFit(fit: Fit, options: ConvertOptions = {}): string {
  const { headline, detail } = verdictOf(fit);
  const samples = convertedSamples(fit, Infinity, options);
  const notes = remarksOn(samples).flatMap(({ kind, message }) => (kind === 'note' ? [message] : []));
  const excluded = excludedTable(fit, Infinity);
  return [
    `${headline}\n${detail}`,
    `${overviewOf(fit)}\n${assumptionsInWords(fit)}`,
    fit.caution && ['What the cautious fit found', ...findingsOf(fit)].join('\n  '),
    `Equation\n  ${equationOf(fit)}`,
    `Coefficients\n${formatTable(coefficientsTable(fit, powersAreUsable(fit) ? 'power' : 'series', false))}`,
    `Degrees tried\n${formatTable(candidatesTable(fit))}`,
    excluded.rows.length > 0 && `Excluded standards\n${formatTable(excluded)}`,
    samples.length > 0 &&
      [
        'Samples',
        formatTable(resultsTable(fit, 'stimulus', 'Sample', samples, options.coverage)),
        ...notes,
      ].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
