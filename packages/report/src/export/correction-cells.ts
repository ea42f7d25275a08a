import type { Correction } from '../tables/corrections.ts';

const KEYS = ['indication', 'value', 'correction', 'expanded', 'k'] as const;

/** Corrections for a spreadsheet, unrounded, with their header first. A missing number is an empty cell. */
export function correctionCells(rows: readonly Correction[]): (string | number)[][] {
  const isJudged = rows.some(({ conformity }) => conformity !== undefined);
  return [
    [...KEYS, 'status', ...(isJudged ? ['conformity', 'probability'] : [])],
    ...rows.map((row) => [
      ...KEYS.map((key) => row[key] ?? ''),
      row.conversion.row.status,
      ...(isJudged ? [row.conformity?.verdict ?? '', row.conformity?.probability ?? ''] : []),
    ]),
  ];
}
