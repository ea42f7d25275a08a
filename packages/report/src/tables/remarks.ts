import type { Conversion, Remedy } from '@polycal/fit';
import { oneLine } from '../words/wording.ts';

/** Something that must be said beside a table of results. */
export interface Remark {
  /** An error is why a reading has no result, a warning a reason to doubt one, and a note what an uncertainty leaves out. */
  readonly kind: 'error' | 'warning' | 'note';
  /** What is wrong or left out, for people. An error or a warning starts with the reading's label. */
  readonly message: string;
  /** What to try about it. Every remark that polycal makes has the list. */
  readonly remedies?: readonly Remedy[];
}

/** The errors and warnings of each result in turn, then their notes, each once. */
export function remarksOn(results: readonly (readonly [string, Conversion])[]): Remark[] {
  const remarks: Remark[] = [];
  for (const [label, { problem, remedies = [], estimate, warnings = estimate?.warnings ?? [] }] of results) {
    if (problem) remarks.push({ kind: 'error', message: `${oneLine(label)}: ${problem}`, remedies });
    for (const each of warnings)
      remarks.push({
        kind: 'warning',
        message: `${oneLine(label)}: ${each.message} (${each.code})`,
        remedies: each.remedies ?? [],
      });
  }
  const notes = new Map(results.flatMap(([, { note, remedies = [] }]) => (note ? [[note, remedies]] : [])));
  for (const [message, remedies] of notes) remarks.push({ kind: 'note', message, remedies });
  return remarks;
}
