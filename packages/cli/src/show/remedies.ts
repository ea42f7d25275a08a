// The command's wording of remedies, which is as flags.

import type { Remedy } from '@polycal/fit';
import type { Remark, Voice } from '@polycal/report';
import { OPTIONS } from '@polycal/workflow';
import { highlighted, say } from '../io/terminal.ts';

/** Whether the command that is running takes a flag. */
export type Offered = (flag: string) => boolean;

/** The flags of `polycal fit`. */
export const OF_FIT: Offered = (flag) => Object.values(OPTIONS).some((option) => option.flag === flag);

/** An argument as every common shell takes it. Double quotes would let some shells expand a few signs, so text with those gets single ones. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_.,:/=%^+-]+$/u.test(text)) return text;
  return /[$`"\\]|!(?!=)/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** Rows to exclude fit in one flag, unless each has a reason to be paired with. */
export function argumentsOf(method: Remedy['method']): string[] {
  const { exclude } = method;
  const joined = Array.isArray(exclude) && !method['exclude-reason'] ? { exclude: exclude.join(',') } : {};
  return Object.entries({ ...method, ...joined }).flatMap(([flag, value]) => {
    if (value === null) return [];
    return value === true ? [`--${flag}`] : [value].flat().flatMap((text) => [`--${flag}`, shellWord(text)]);
  });
}

const listOf = (flags: readonly string[]): string =>
  flags
    .map((flag) => `--${flag}`)
    .join(', ')
    .replace(/, (?!.*, )/, ' and ');

/** A remedy as its reason and its flags, or `undefined` if this command lacks one of them. */
export function inFlags({ method, asks = [], reason }: Remedy, offered: Offered): string | undefined {
  if (![...Object.keys(method), ...asks].every(offered)) return undefined;
  const lead = reason.replace(/\.$/, '');
  if (asks.length > 0) return `${lead} with ${listOf(asks)}.`;
  const passed = argumentsOf(method);
  const removed = Object.keys(method).filter((flag) => method[flag] === null);
  const steps = [
    passed.length > 0 && `pass ${passed.join(' ')}`,
    removed.length > 0 && `leave out ${listOf(removed)}`,
  ];
  return `${lead}: ${steps.filter(Boolean).join(', and ')}.`;
}

/** What is wrong, and then each remedy that this command can offer. */
export const withRemedies = (
  { message, remedies = [] }: Pick<Remark, 'message' | 'remedies'>,
  offered: Offered,
): string => [message, ...remedies.map((remedy) => inFlags(remedy, offered))].filter(Boolean).join(' ');

export function sayAll(remarks: readonly Remark[], offered: Offered): void {
  for (const remark of remarks) say(remark.kind, withRemedies(remark, offered));
}

/** The voice in which `polycal fit` prints a calibration. */
export const VOICE_OF_FIT: Voice = {
  remedy: (remedy) => inFlags(remedy, OF_FIT),
  headline: ({ headline, level }) => highlighted(headline, level),
};
