import type { Remedy } from '@polycal/fit';
import type { Advice, Calibrated, GroupOutcome, Method } from '@polycal/workflow';
import { stripControlCharacters } from '../io/terminal.ts';
import { argumentsOf, shellWord } from './remedies.ts';

/** The command as it was given, to which advice is added. */
export interface Invocation {
  readonly path: string;
  /** Every flag in force, with each file as it was found. */
  readonly method: Method;
}

/** The whole command that takes some advice. */
function commandFor({ path, method }: Invocation, advice: Remedy): string {
  return ['polycal fit', shellWord(path), ...argumentsOf(method.withRemedy(advice).flags)].join(' ');
}

/** What ends a doubtful fit: one sentence and one line to copy, or why there are none. It is `''` for a sound fit. */
export function adviceInWords(
  { advice, whyNoAdvice }: Partial<Advice>,
  invocation: Invocation,
  about = '',
): string {
  const lines = advice
    ? [`Advice${about}: ${advice.reason}`, `  ${commandFor(invocation, advice)}`]
    : whyNoAdvice
      ? [`No advice${about}: ${whyNoAdvice}`]
      : [];
  return lines.map((line) => `${stripControlCharacters(line)}\n`).join('');
}

const MOST_ADVISED = 5;

/** The same for the groups of a run. Those that get the same options are named together. */
export function adviceOnGroups(groups: readonly GroupOutcome[], invocation: Invocation): string {
  const alike = new Map<string, (Calibrated & GroupOutcome)[]>();
  for (const each of groups) {
    if (!each.ok || !(each.advice ?? each.whyNoAdvice)) continue;
    const key = JSON.stringify(each.advice?.method ?? each.whyNoAdvice);
    if (!alike.has(key)) alike.set(key, []);
    alike.get(key)?.push(each);
  }
  const kinds = [...alike.values()].sort((a, b) => b.length - a.length);
  const told = kinds.slice(0, MOST_ADVISED).map(([first, ...others]) => {
    const about = ` for ${first.group}${others.length > 0 ? `, and likewise for ${others.length} more` : ''}`;
    return adviceInWords(first, invocation, about);
  });
  const rest = kinds.slice(MOST_ADVISED).flat().length;
  return (
    told.join('') + (rest > 0 ? `${rest} more groups are in doubt; --json has the advice for each.\n` : '')
  );
}

/** Some text after an empty line, if there is any. */
export const paragraph = (text: string): string => text && `\n${text}`;
