import type { Conversion, Remedy, Result, ResultStatus, WarningCode } from '@polycal/fit';
import type { FileChoices, FileRemark, FileResult } from './file-results.ts';

const MOST_OF_A_KIND = 10;

type Listeners = Pick<FileChoices, 'onRemark' | 'onRemarkInFull'>;

/** Why a reading that is a number has a result that is not. */
export const excuseFor = (result: Result | undefined): 'unweighable' | 'formula' =>
  Number.isFinite(result?.measured?.value) ? 'formula' : 'unweighable';

/** Passes on what is to be said of a file's rows, but not without end, and counts their outcomes. */
export class Remarks {
  readonly #listeners: Listeners;
  readonly #said = { error: 0, warning: 0 };
  readonly #notes = new Map<string, readonly Remedy[]>();
  readonly #statuses: Partial<Record<ResultStatus, number>> = {};
  readonly #warnings = new Map<WarningCode, number>();

  /** Results that are not numbers, though their cells were not unreadable, by the reason. */
  readonly #excused = { missing: 0, unweighable: 0, formula: 0 };
  readonly #missingLines: number[] = [];
  #missingRows = 0;
  #strayRows = 0;
  readonly #verdicts = new Map<string, number>();
  #judgedInDoubt = 0;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Passes on one remark at once. */
  say(kind: FileRemark['kind'], message: string, remedies: readonly Remedy[] = [], placed = false): void {
    this.#listeners.onRemark?.(kind, message);
    this.#listeners.onRemarkInFull?.({ kind, message, remedies, placed });
  }

  /** Passes on a note that only a record needs. */
  sayRoutine(message: string): void {
    this.#listeners.onRemark?.('note', message);
    this.#listeners.onRemarkInFull?.({ kind: 'note', message, remedies: [], placed: false, isRoutine: true });
  }

  /** Whether there is room for one more. Finding the words costs far more than converting a row. */
  wants(kind: 'error' | 'warning'): boolean {
    return this.#said[kind] < MOST_OF_A_KIND;
  }

  /** Passes on a remark that starts with its place in the file, if there is room for it. */
  add(kind: 'error' | 'warning', message: string, remedies?: readonly Remedy[]): void {
    if (this.#said[kind]++ < MOST_OF_A_KIND) this.say(kind, message, remedies, true);
  }

  explain(place: string, { problem, remedies, warnings = [] }: Conversion): void {
    if (problem) this.add('error', `${place}: ${problem}`, remedies);
    // What holds for every result is said once, at the end.
    for (const each of warnings.filter(({ code }) => code !== 'RUN_REJECTED'))
      this.add('warning', `${place}: ${each.message} (${each.code})`, each.remedies);
  }

  /** Tells a result that has the status `not-a-number` from a cell that could not be read. */
  excuse(reason: 'missing' | 'unweighable' | 'formula'): void {
    this.#excused[reason]++;
  }

  /** A row says that it has no reading. */
  missing(line: number): void {
    if (this.#missingRows++ < MOST_OF_A_KIND) this.#missingLines.push(line);
  }

  /** A row's internal standard is far from that of the standards. */
  stray(message: string): void {
    if (this.#strayRows++ < MOST_OF_A_KIND) this.say('warning', message, [], true);
  }

  /** Keeps a note for the end, where it is said once. */
  note(note: string, remedies: readonly Remedy[] = []): void {
    this.#notes.set(note, remedies);
  }

  count(results: readonly FileResult[]): void {
    for (const { status, warnings, conformity } of results) {
      if (conformity)
        this.#verdicts.set(conformity.verdict, (this.#verdicts.get(conformity.verdict) ?? 0) + 1);
      if (conformity && status !== 'ok') this.#judgedInDoubt++;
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
    for (const [note, remedies] of this.#notes) this.say('note', note, remedies);
    if (this.#strayRows > MOST_OF_A_KIND)
      this.say(
        'warning',
        `In all, ${this.#strayRows} rows have an internal standard far from that of the standards.`,
      );
    for (const [code, count] of this.#warnings)
      this.say('warning', `${count} of the results ${count === 1 ? 'has' : 'have'} the warning ${code}.`);
    if (this.#verdicts.size > 0)
      this.say(
        'note',
        `Verdicts: ${Array.from(this.#verdicts, ([verdict, count]) => `${count} ${verdict}`).join(', ')}.`,
      );
    if (this.#judgedInDoubt > 0)
      this.say(
        'warning',
        `${this.#judgedInDoubt} of the verdicts rest on a result that is extrapolated, or lacks the uncertainty of its reading.`,
      );
    const { 'out-of-range': outside = 0, 'not-a-number': unread = 0, extrapolated = 0 } = this.#statuses;
    const total = Object.values(this.#statuses).reduce((sum, count) => sum + count, 0);
    const { missing, unweighable, formula } = this.#excused;
    const unreadable = unread - missing - unweighable - formula;
    const parts = [
      `Converted ${total - outside - unread} of ${total}`,
      extrapolated && `${extrapolated} extrapolated`,
      outside && `${outside} out of range`,
      missing && `${missing} with no reading`,
      unreadable && `${unreadable} unreadable`,
      unweighable && `${unweighable} with no usable weight or uncertainty`,
      formula && `${formula} for which the formula has no result`,
    ];
    this.say(outside + unread > 0 ? 'error' : 'note', `${parts.filter(Boolean).join('; ')}.`);
  }
}
