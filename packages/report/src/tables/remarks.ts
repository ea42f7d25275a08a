import type { Conversion } from '@polycal/fit';
import { oneLine } from '../words/wording.ts';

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
  for (const [label, { problem, estimate, warnings = estimate?.warnings ?? [] }] of results) {
    if (problem) remarks.push({ kind: 'error', message: `${oneLine(label)}: ${problem}` });
    for (const { code, message } of warnings)
      remarks.push({ kind: 'warning', message: `${oneLine(label)}: ${message} (${code})` });
  }
  for (const message of new Set(results.flatMap(([, { note }]) => note ?? [])))
    remarks.push({ kind: 'note', message });
  return remarks;
}
