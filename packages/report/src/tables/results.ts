import { type Conversion, type ConvertOptions, convertSample, type Fit } from '@polycal/fit';
import { formatUncertainty } from '@polycal/uncertainty';
import { oneLine, rounded, roundedTo, titleOf, unitOf, withUnit } from '../words/wording.ts';
import type { TextTable } from './text-table.ts';

function cellsOf({ row, estimate, modelOnly }: Conversion): string[] {
  if (!estimate) return ['–', '–', '–', '–', '–', row.status];
  const u = estimate.uncertainty;
  return [
    roundedTo(estimate.value, u, 4),
    roundedTo(u, u, 4),
    `${formatUncertainty(estimate)}${modelOnly ? ' (curve only)' : ''}`,
    `${roundedTo(row.low ?? -Infinity, u)} to ${roundedTo(row.high ?? Infinity, u)}`,
    rounded(estimate.dof > 1e4 ? Infinity : estimate.dof, 3),
    row.status,
  ];
}

/**
 * Converted readings, each under its label, with a column of warnings if there are any. `coverage` (default 0.95)
 * is that with which they were converted.
 */
export function resultsTable(
  fit: Fit,
  wanted: 'stimulus' | 'response',
  first: string,
  results: readonly (readonly [string, Conversion])[],
  coverage = 0.95,
): TextTable {
  const warned = results.some(([, { row }]) => row.warnings?.length);
  return {
    head: [
      first,
      titleOf(fit, wanted),
      withUnit('Standard uncertainty', unitOf(fit, wanted)),
      'Rounded',
      `${rounded(100 * coverage, 6)} % interval`,
      'dof',
      'Status',
      ...(warned ? ['Warnings'] : []),
    ],
    rows: results.map(([label, conversion]) => [
      oneLine(label),
      ...cellsOf(conversion),
      ...(warned ? [conversion.row.warnings?.join(' ') ?? ''] : []),
    ]),
    wordy: warned ? [0, 6, 7] : [0, 6],
  };
}

/** Something that must be said beside a table of results. */
export interface Remark {
  /** An error is why a reading has no result, a warning a reason to doubt one, and a note what an uncertainty leaves out. */
  readonly kind: 'error' | 'warning' | 'note';
  /** For people. An error or a warning starts with the reading's label. */
  readonly message: string;
}

/** The errors and warnings of each result in turn, then their notes, each once. */
export function remarksOn(results: readonly (readonly [string, Conversion])[]): Remark[] {
  const remarks: Remark[] = [];
  for (const [label, { problem, estimate }] of results) {
    if (problem) remarks.push({ kind: 'error', message: `${oneLine(label)}: ${problem}` });
    for (const { code, message } of estimate?.warnings ?? [])
      remarks.push({ kind: 'warning', message: `${oneLine(label)}: ${message} (${code})` });
  }
  for (const message of new Set(results.flatMap(([, { note }]) => note ?? [])))
    remarks.push({ kind: 'note', message });
  return remarks;
}

/** The first `most` samples of a calibration, converted. */
export function convertedSamples(
  fit: Fit,
  most: number,
  options: ConvertOptions = {},
): [string, Conversion][] {
  return (fit.annotations.samples ?? [])
    .slice(0, most)
    .map((sample) => [sample.label, convertSample(fit, sample, options)]);
}
