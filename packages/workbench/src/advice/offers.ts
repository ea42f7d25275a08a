// The page's wording of remedies, which is as buttons.

import type { Remedy } from '@polycal/fit';
import { optionFor, textsOf } from '../work/flags.ts';
import { shownValue } from './controls.ts';

/** A remedy as the page offers it. */
export interface Offer {
  readonly reason: string;
  readonly buttons: readonly Button[];
}

/** A button lays a remedy over the work, or goes to the control of an option whose value only the user knows. */
export type Button = { readonly label: string } & (
  | { readonly method: Remedy['method'] }
  | { readonly goTo: string }
);

/** Exclusions have ticks in the grid, and their reasons go with them. */
const IN_THE_GRID = ['exclude', 'exclude-reason'];

const isOnPage = (flag: string): boolean =>
  IN_THE_GRID.includes(flag) || Boolean(optionFor(flag)?.control ?? optionFor(flag)?.role);

/** The name of an option on the page, without any aside in brackets. */
export const nameOf = (flag: string): string =>
  optionFor(flag)?.control?.label.split(' (')[0] ?? optionFor(flag)?.role ?? flag;

function settingInWords(flag: string, value: true | string | readonly string[]): string {
  if (value === true) return `“${nameOf(flag)}”`;
  const { role, accumulates } = optionFor(flag) ?? {};
  const text = textsOf(value)
    .slice(accumulates ? -1 : 0)
    .join(', ');
  // An uncertainty has a field as well as a role, and a column is never named by a number with a point.
  const isColumn = role !== undefined && text !== 'none' && !/^\d*\.\d/.test(text);
  return isColumn ? `“${text}” as ${role}` : `“${nameOf(flag)}: ${shownValue(text)}”`;
}

function labelOf(method: Remedy['method']): string {
  const changes = Object.entries(method).filter(([flag]) => !IN_THE_GRID.includes(flag));
  const set = changes.flatMap(([flag, value]) => (value === null ? [] : settingInWords(flag, value)));
  const cleared = changes.flatMap(([flag, value]) => (value === null ? `“${nameOf(flag)}”` : []));
  const [first, ...rest] = [
    method.exclude && `exclude row ${textsOf(method.exclude).at(-1)}`,
    set.length > 0 && `use ${set.join(' and ')}`,
    cleared.length > 0 && `clear ${cleared.join(' and ')}`,
  ].filter((step) => typeof step === 'string');
  return [first[0].toUpperCase() + first.slice(1), ...rest].join(', and ');
}

function buttonsOf({ method, asks }: Remedy): Button[] {
  if (!asks) return [{ label: labelOf(method), method }];
  // A role is chosen above its column, where there is no one control to go to.
  return asks
    .filter((flag) => optionFor(flag)?.control)
    .map((flag) => ({ label: `Go to “${nameOf(flag)}”`, goTo: flag }));
}

/** The remedies that the page can act on. A saved calibration can only be extrapolated. */
export function offersOf(remedies: readonly Remedy[], isSaved = false): Offer[] {
  const canChange = (flag: string): boolean => (isSaved ? flag === 'extrapolate' : isOnPage(flag));
  return remedies
    .filter(({ method, asks = [] }) => [...Object.keys(method), ...asks].every(canChange))
    .map((remedy) => ({ reason: remedy.reason, buttons: buttonsOf(remedy) }));
}
