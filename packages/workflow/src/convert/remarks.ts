import type { Conversion, ResultStatus, WarningCode } from '@polycal/fit';
import type { FileChoices, FileResult } from './file-results.ts';

const MOST_OF_A_KIND = 10;

/** Passes on what is to be said of a file's rows, but not without end, and counts their outcomes. */
export class Remarks {
  readonly #say: NonNullable<FileChoices['onRemark']>;
  readonly #said = { error: 0, warning: 0 };
  readonly #notes = new Set<string>();
  readonly #statuses: Partial<Record<ResultStatus, number>> = {};
  readonly #warnings = new Map<WarningCode, number>();

  /** Readings that were read, but whose uncertainty could not be found. */
  #unweighable = 0;

  constructor(say: NonNullable<FileChoices['onRemark']>) {
    this.#say = say;
  }

  /** Whether there is room for one more. Finding the words costs far more than converting a row. */
  wants(kind: 'error' | 'warning'): boolean {
    return this.#said[kind] < MOST_OF_A_KIND;
  }

  add(kind: 'error' | 'warning', message: string): void {
    if (this.#said[kind]++ < MOST_OF_A_KIND) this.#say(kind, message);
  }

  explain(place: string, { problem, estimate }: Conversion): void {
    if (problem) this.add('error', `${place}: ${problem}`);
    for (const { code, message } of estimate?.warnings ?? [])
      this.add('warning', `${place}: ${message} (${code})`);
  }

  /** Tells a result that has the status `not-a-number` from a cell that is none. */
  countUnweighable(): void {
    this.#unweighable++;
  }

  /** Keeps a note for the end, where it is said once. */
  note(note: string): void {
    this.#notes.add(note);
  }

  count(results: readonly FileResult[]): void {
    for (const { status, warnings } of results) {
      this.#statuses[status] = (this.#statuses[status] ?? 0) + 1;
      for (const code of warnings) this.#warnings.set(code, (this.#warnings.get(code) ?? 0) + 1);
    }
  }

  finish(): void {
    for (const note of this.#notes) this.#say('note', note);
    for (const [code, count] of this.#warnings)
      this.#say('warning', `${count} of the results ${count === 1 ? 'has' : 'have'} the warning ${code}.`);
    const { 'out-of-range': outside = 0, 'not-a-number': unread = 0, extrapolated = 0 } = this.#statuses;
    const total = Object.values(this.#statuses).reduce((sum, count) => sum + count, 0);
    const parts = [
      `Converted ${total - outside - unread} of ${total}`,
      extrapolated && `${extrapolated} extrapolated`,
      outside && `${outside} out of range`,
      unread > this.#unweighable && `${unread - this.#unweighable} unreadable`,
      this.#unweighable && `${this.#unweighable} with no usable weight or uncertainty`,
    ];
    this.#say(outside + unread > 0 ? 'error' : 'note', `${parts.filter(Boolean).join('; ')}.`);
  }
}
