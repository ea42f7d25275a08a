// The controls of the page, which follow from the table of options.

import type { FitOption, OptionControl } from '@polycal/workflow';
import { OPTIONS } from '@polycal/workflow';

export type Options = readonly (readonly [value: string, text: string])[];

/** A control for one option. A `list` is several values with semicolons between them. */
export type Control = { readonly flag: string; readonly label: string } & (
  | { readonly kind: 'tick' | 'file' }
  | { readonly kind: 'text' | 'list'; readonly hint: string }
  | { readonly kind: 'choice'; readonly options: Options }
);

/** A value of an option as the page shows it. */
export const shownValue = (value: string): string => value.replace('^2', '²');

function controlOf(
  { flag, type, default: usual = '' }: FitOption,
  { label, hint = usual }: OptionControl,
): Control {
  if (type.form === 'switch' || type.form === 'file')
    return { flag, label, kind: type.form === 'file' ? 'file' : 'tick' };
  if (!type.names) return { flag, label, kind: type.form === 'list' ? 'list' : 'text', hint };
  return {
    flag,
    label,
    kind: 'choice',
    options: [['', hint], ...type.names.map((name) => [name, shownValue(name)] as const)],
  };
}

/** The controls in one section of the page. */
export const controlsIn = (section: OptionControl['section']): Control[] =>
  Object.values(OPTIONS).flatMap((option) =>
    option.control?.section === section ? [controlOf(option, option.control)] : [],
  );

/** The id of the element that sets a flag. */
export const idOf = (flag: string): string => `flag-${flag}`;
