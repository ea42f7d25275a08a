import type { Remedy } from '@polycal/fit';
import { Method } from '@polycal/workflow';
import { changed, flagsOf, textsOf } from '../work/flags.ts';
import type { Work } from '../work/work.ts';
import { excludedFor } from './exclusions.ts';
import type { Outcome } from './outcome.ts';

/** The work with a remedy laid over it. Rows to exclude become ticks in the grid, which stay with their lines. */
export function remedied(
  work: Work,
  outcome: Outcome,
  { exclude, 'exclude-reason': _, ...method }: Remedy['method'],
): Work {
  const removed = Object.fromEntries(Object.keys(method).map((flag) => [flag, undefined]));
  const flags = changed(work.flags, { ...removed, ...flagsOf(new Method(method)) });
  const inForce = textsOf(outcome.method?.flags.exclude);
  return textsOf(exclude ?? undefined)
    .filter((row) => !inForce.includes(row))
    .reduce((next, row) => excludedFor(next, outcome, Number(row)), { ...work, flags });
}
