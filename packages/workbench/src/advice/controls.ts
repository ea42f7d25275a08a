// The controls of the page, which follow from the table of options.

import type { FitOption, OptionControl } from '@polycal/workflow';
import { OPTIONS } from '@polycal/workflow';

export type Options = readonly (readonly [value: string, text: string])[];

/** A control for one option. A `list` is several values with semicolons between them. */
export type Control = {
  readonly flag: string;
  readonly label: string;
  /** Whether it is among the work's `settings`, and is no option of the fit. */
  readonly isSetting?: boolean;
} & (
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

const setting = (flag: string, label: string, hint: string): Control => ({
  flag,
  label,
  hint,
  kind: 'text',
  isSetting: true,
});

/** The controls for the flags of the commands that take a saved calibration. */
export const SETTINGS: Readonly<Record<'rows' | 'comparison' | 'certificate' | 'c', readonly Control[]>> = {
  rows: [
    setting('from', 'First row', 'the start of the range'),
    setting('to', 'Last row', 'the end of the range'),
    setting('step', 'Step between rows', 'a round one'),
  ],
  comparison: [setting('change', 'Tolerance of the change', '0.1, 0.5% or 0.15+0.2%')],
  certificate: [
    setting('x-unit', 'D-SI unit of the stimulus', 'if its own is not known'),
    setting('y-unit', 'D-SI unit of the response', 'such as \\kilo\\pascal'),
  ],
  c: [
    setting('prefix', 'Prefix of the names', 'polycal'),
    { flag: 'clamp', label: 'Give the nearest end when out of range', kind: 'tick', isSetting: true },
    setting('max-error', 'Greatest error of floats or integers', "a tenth of the curve's uncertainty"),
    setting('scale', 'Integers: the stimulus times', '1'),
    setting('reading-scale', 'Integers: the reading times', '1'),
  ],
};
