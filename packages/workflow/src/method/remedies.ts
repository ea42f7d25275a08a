// The packages beneath this one do not know which options are in force. Here their remedies are made to fit those.

import type { PolyCalError, Remedy } from '@polycal/fit';
import type { TableError } from '@polycal/table';
import { conflictsOf, optionWith } from '../options/options.ts';
import type { MethodFlags } from './check-flags.ts';

type Changes = Remedy['method'];

const NO_REASON = 'none given';

const itemsOf = (value: Changes[string] | undefined): readonly string[] =>
  value === true ? [] : [value ?? []].flat();

/** The reasons for a longer list of exclusions. A reason must not pass to an exclusion that it was not written for. */
function reasonsFor(exclude: readonly string[], inForce: MethodFlags): Changes {
  const reasons = itemsOf(inForce['exclude-reason']);
  if (reasons.length === 0) return {};
  const { length } = itemsOf(inForce.exclude);
  return { 'exclude-reason': exclude.map((_, k) => (k < length ? (reasons[k] ?? reasons[0]) : NO_REASON)) };
}

/** What setting one option takes: its whole list, and the removal of whatever rules it out. */
function changesFor(flag: string, value: Changes[string], inForce: MethodFlags): Changes {
  if (value === null) return { [flag]: null };
  const removed = Object.fromEntries(conflictsOf(flag).map((other) => [other, null]));
  if (!optionWith(flag)?.accumulates) return { ...removed, [flag]: value };
  const before = itemsOf(inForce[flag]);
  const whole = [...before, ...itemsOf(value).filter((item) => !before.includes(item))];
  return { ...removed, [flag]: whole, ...(flag === 'exclude' && reasonsFor(whole, inForce)) };
}

/** The remedies as they must be laid over these options. One that would change nothing is left out. */
export function remediesOver(inForce: MethodFlags, remedies: readonly Remedy[] = []): Remedy[] {
  return remedies.flatMap((remedy) => {
    const changes = Object.entries(remedy.method)
      .flatMap(([flag, value]) => Object.entries(changesFor(flag, value, inForce)))
      .filter(
        ([flag, value]) => JSON.stringify([value].flat()) !== JSON.stringify([inForce[flag] ?? null].flat()),
      );
    return changes.length > 0 || remedy.asks ? [{ ...remedy, method: Object.fromEntries(changes) }] : [];
  });
}

/** A warning or a remark, with its remedies as they must be laid over these options. */
export const fittedTo = <Said extends { readonly remedies?: readonly Remedy[] }>(
  inForce: MethodFlags,
  said: Said,
): Said => ({ ...said, remedies: remediesOver(inForce, said.remedies) });

/** An error, with its remedies as they must be laid over these options. */
export function errorFittedTo(
  inForce: MethodFlags,
  error: PolyCalError | TableError,
): PolyCalError | TableError {
  return Object.assign(error, { remedies: remediesOver(inForce, error.remedies) });
}

/** The remedy of leaving out the standard in one row. */
export const exclusionOf = (row: number, reason: string): Remedy => ({
  method: { exclude: [String(row)] },
  reason,
});
