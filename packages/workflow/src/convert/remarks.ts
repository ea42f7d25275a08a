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

  /** Results that are not numbers, though their cells were not unreadable, by the reason. */
  readonly #excused = { missing: 0, unweighable: 0 };
  readonly #missingLines: number[] = [];
  #missingRows = 0;
  #strayRows = 0;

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

  explain(place: string, { problem, warnings = [] }: Conversion): void {
    if (problem) this.add('error', `${place}: ${problem}`);
    for (const { code, message } of warnings) this.add('warning', `${place}: ${message} (${code})`);
  }

  /** Tells a result that has the status `not-a-number` from a cell that could not be read. */
  excuse(reason: 'missing' | 'unweighable'): void {
    this.#excused[reason]++;
  }

  /** A row says that it has no reading. */
  missing(line: number): void {
    if (this.#missingRows++ < MOST_OF_A_KIND) this.#missingLines.push(line);
  }

  /** A row's internal standard is far from that of the standards. */
  stray(message: string): void {
    if (this.#strayRows++ < MOST_OF_A_KIND) this.#say('warning', message);
  }

  /** Keeps a note for the end, where it is said once. */
  note(note: string): void {
    this.#notes.add(note);
  }

  count(results: readonly FileResult[]): void {
    for (const { status, warnings } of results) {
      this.#statuses[status] = (this.#statuses[status] ?? 0) + 1;
      if (warnings.length === 0) continue;
      for (const code of warnings) this.#warnings.set(code, (this.#warnings.get(code) ?? 0) + 1);
    }
  }

  finish(): void {
    const more = this.#missingRows - this.#missingLines.length;
    if (this.#missingRows > 0)
      this.note(
        `There is no reading on line ${this.#missingLines.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`,
      );
    for (const note of this.#notes) this.#say('note', note);
    if (this.#strayRows > MOST_OF_A_KIND)
      this.#say(
        'warning',
        `In all, ${this.#strayRows} rows have an internal standard far from that of the standards.`,
      );
    for (const [code, count] of this.#warnings)
      this.#say('warning', `${count} of the results ${count === 1 ? 'has' : 'have'} the warning ${code}.`);
    const { 'out-of-range': outside = 0, 'not-a-number': unread = 0, extrapolated = 0 } = this.#statuses;
    const total = Object.values(this.#statuses).reduce((sum, count) => sum + count, 0);
    const { missing, unweighable } = this.#excused;
    const unreadable = unread - missing - unweighable;
    const parts = [
      `Converted ${total - outside - unread} of ${total}`,
      extrapolated && `${extrapolated} extrapolated`,
      outside && `${outside} out of range`,
      missing && `${missing} with no reading`,
      unreadable && `${unreadable} unreadable`,
      unweighable && `${unweighable} with no usable weight or uncertainty`,
    ];
    this.#say(outside + unread > 0 ? 'error' : 'note', `${parts.filter(Boolean).join('; ')}.`);
  }
}
