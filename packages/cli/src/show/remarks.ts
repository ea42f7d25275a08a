import { type Remark, remarksOn } from '@polycal/report';
import { say } from '../io/terminal.ts';
import type { Labelled } from './result-flags.ts';

/** The packages' messages name options; here the remedy is a flag. */
export const inCommandTerms = (message: string): string =>
  message.replace('ask to extrapolate', 'pass --extrapolate');

/** A note that a reading's own uncertainty is left out goes on to say how this command is given one. */
export const withRemedy = (message: string, remedy: string): string =>
  message.startsWith("The reading's own uncertainty") ? `${message} ${remedy}` : message;

/** What is wrong, doubtful or left out in each result. */
export const remarksInCommandTerms = (results: readonly Labelled[], remedy: string): Remark[] =>
  remarksOn(results).map(({ kind, message }) => ({
    kind,
    message: withRemedy(inCommandTerms(message), remedy),
  }));

export function sayAll(remarks: readonly Remark[]): void {
  for (const { kind, message } of remarks) say(kind, message);
}

export const anyFailed = (results: readonly Labelled[]): boolean =>
  results.some(([, { problem }]) => problem !== undefined);
