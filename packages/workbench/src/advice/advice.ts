// The packages' messages name the command's flags. Here they name controls, and come with buttons that apply them.
import { ROLES } from '../outcome/roles.ts';
import type { FlagChanges } from '../work/flags.ts';
import { CONTROLS } from './controls.ts';

/** What a button does: sets flags, excludes a row, or goes to the control of a flag whose value only the user knows. */
export type Remedy = { readonly label: string } & (
  | { readonly changes: FlagChanges }
  | { readonly exclude: number }
  | { readonly goTo: string }
);

export interface Advice {
  readonly text: string;
  readonly remedies: readonly Remedy[];
}

const NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(ROLES),
  ...CONTROLS.map(({ flag, label }) => [flag, label.replace(/ \(.*/, '')] as const),
  ['sheet', 'Sheet'],
  ['table', 'Table'],
]);

const VALUE = String.raw`"[^"]*"|1/[xy](?:\^2)?|(?:ln|log10|sqrt|reciprocal(?:-kelvin)?|point|comma|none|\d+)(?![\w-]|\.\d)`;
const FLAG = `--([a-z]+(?:-[a-z]+)*)(?: (${VALUE}))?`;
/** Flags that stand together are one remedy. */
const FLAGS_TOGETHER = new RegExp(
  String.raw`((?:[Pp]ass|Give|Add|[Ll]eave out) )?((?<!\w)${FLAG}(?: ${FLAG})*)`,
  'g',
);
const EXCLUSION = /--exclude (?:.*,)?(\d+)/;

/** Sentences that do not survive a change of one word. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/ The candidates are .* Name the .*/s, ' Choose their roles above the columns.'],
  [/ An uncertainty is named with --ux.*/, ' A column is given its role above the table.'],
  [/name it with --u[xy]/, 'choose its role above its column'],
  [/, which polycal inspect lists|, by its number or a word of its heading| \(--exclude\)/, ''],
  [/try --exclude (?:.*,)?(\d+)/, 'untick row $1'],
  [/with --exclude(?: \d+)?/, 'by unticking it'],
  [/fit with no weights/, 'leave out --weights'],
  [/--weights (\S+) would suit/, 'weights of $1 would suit'],
  [/ask to extrapolate/, 'pass --extrapolate'],
  [/allow a non-monotonic fit/, 'pass --allow-non-monotonic'],
];

const VERBS: Readonly<Record<string, string>> = {
  pass: 'choose',
  Pass: 'Choose',
  Give: 'Choose',
  Add: 'Choose',
  'Leave out': 'Clear',
  'leave out': 'clear',
};

type Setting = readonly [flag: string, value: string | undefined];

const settingsIn = (flags: string): Setting[] =>
  Array.from(flags.matchAll(new RegExp(FLAG, 'g')), ([, flag, value]) => [
    flag,
    value?.replace(/^"|"$/g, ''),
  ]);

function inWords([flag, value]: Setting): string {
  const name = NAMES.get(flag);
  if (value === undefined) return `“${name}”`;
  // An uncertainty has a field as well as a role.
  const isRole = Object.hasOwn(ROLES, flag) && value !== 'none';
  return isRole
    ? `“${value}” as ${ROLES[flag as keyof typeof ROLES]}`
    : `“${name}: ${value.replace('^2', '²')}”`;
}

const isTick = (flag: string): boolean => CONTROLS.some((each) => each.flag === flag && each.kind === 'tick');
const isList = (flag: string): boolean => ['y', 'where', 'fill-down'].includes(flag);

function remedyOf(settings: readonly Setting[], verb: string | undefined): Remedy[] {
  const words = settings.map(inWords).join(' and ');
  if (verb?.toLowerCase() === 'leave out')
    return [
      { label: `Clear ${words}`, changes: Object.fromEntries(settings.map(([flag]) => [flag, undefined])) },
    ];
  if (settings.some(([flag, value]) => value === undefined && !isTick(flag))) {
    const [[flag]] = settings;
    return Object.hasOwn(ROLES, flag) && !/^u[xy]$/.test(flag)
      ? []
      : [{ label: `Go to ${words}`, goTo: flag }];
  }
  const changes = settings.map(([flag, value]) => [flag, value && isList(flag) ? [value] : (value ?? true)]);
  return [{ label: `Use ${words}`, changes: Object.fromEntries(changes) }];
}

export function adviceOn(message: string): Advice {
  const row = Number(message.match(EXCLUSION)?.[1]);
  const remedies: Remedy[] = row ? [{ label: `Exclude row ${row}`, exclude: row }] : [];
  const rewritten = REWRITES.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
  const text = rewritten.replace(FLAGS_TOGETHER, (whole: string, lead: string | undefined, flags: string) => {
    const settings = settingsIn(flags);
    if (!settings.every(([flag]) => NAMES.has(flag))) return whole;
    const verb = lead?.trim();
    remedies.push(...remedyOf(settings, verb));
    return `${verb ? `${VERBS[verb]} ` : ''}${settings.map(inWords).join(' and ')}`;
  });
  return { text, remedies: [...new Map(remedies.map((remedy) => [remedy.label, remedy])).values()] };
}
