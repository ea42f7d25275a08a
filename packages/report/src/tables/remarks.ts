import type { Conversion, Remedy } from '@polycal/fit';
import { oneLine } from '../words/wording.ts';

/** Something that must be said beside a table of results. */
export interface Remark {
  /** An error is why a reading has no result, a warning a reason to doubt one, and a note what an uncertainty leaves out. */
  readonly kind: 'error' | 'warning' | 'note';
  /** What is wrong or left out, for people. An error or a warning about one reading starts with its label. */
  readonly message: string;
  /** What to try about it. Every remark that polycal makes has the list. */
  readonly remedies?: readonly Remedy[];
}

/** That the run was rejected, if it was; then the errors and warnings of each result in turn, then their notes, each once. */
export function remarksOn(results: readonly (readonly [string, Conversion])[]): Remark[] {
  const remarks: Remark[] = [];
  let ofRun: Remark[] = [];
  for (const [
    label,
    { problem, text, remedies = [], estimate, warnings = estimate?.warnings ?? [] },
  ] of results) {
    if (problem)
      remarks.push({
        kind: text === undefined ? 'error' : 'warning',
        message: `${oneLine(label)}: ${oneLine(problem)}`,
        remedies,
      });
    for (const each of warnings) {
      const remark: Remark = {
        kind: 'warning',
        message: `${each.message} (${each.code})`,
        remedies: each.remedies ?? [],
      };
      if (each.code === 'RUN_REJECTED') ofRun = [remark];
      else remarks.push({ ...remark, message: `${oneLine(label)}: ${remark.message}` });
    }
  }
  const notes = new Map(results.flatMap(([, { note, remedies = [] }]) => (note ? [[note, remedies]] : [])));
  for (const [message, remedies] of notes) remarks.push({ kind: 'note', message, remedies });
  return [...ofRun, ...remarks];
}
