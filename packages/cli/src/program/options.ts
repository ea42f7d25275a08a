import { type FitOption, OPTIONS } from '@polycal/workflow';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { say } from '../io/terminal.ts';
import type { Offered } from '../show/remedies.ts';
export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  polycal ${line}`).join('\n')}`;

export const DATA = 'CSV, TSV, text, xlsx, xls, ods or a digital certificate; - for standard input';

const repeated = (text: string, before: string[] = []): string[] => [...before, text];

const repeatables = new WeakSet<Option>();

/** Marks a flag as one that may be given more than once. */
export function repeatable(flag: Option): Option {
  repeatables.add(flag);
  return flag;
}

/** The flag of an option, which leaves its values as text. `help` replaces the option's own words. */
export function flagOf(option: FitOption, help?: string): Option {
  const { letter, type, default: usual } = option;
  const flag = new Option(
    `${letter ? `-${letter}, ` : ''}--${option.flag}${type.placeholder ? ` <${type.placeholder}>` : ''}`,
    help ?? `${option.help}${usual ? ` (default: ${usual})` : ''}`,
  );
  return type.form === 'list' ? repeatable(flag.argParser(repeated)) : flag;
}

/** A flag that another command shares with `polycal fit`. Its value is read in the same way, so that a flag means one thing everywhere. */
export function shared(option: FitOption, help?: string): Option {
  const flag = flagOf(option, help);
  if (option.type.form !== 'value') return flag;
  return flag.argParser((text) => {
    try {
      return option.type.parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });
}

export function number(text: string): number {
  const value = /^\s*$|^0[box]/i.test(text) ? Number.NaN : Number(text.replace(/^−/, '-'));
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number, such as 2.5.');
}

export const numbers = (text: string): number[] => text.split(',').map(number);

export const chosenFrom = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

/** Adds the flags that say how to read a table. */
export function withReadingFlags(command: Command): Command {
  const { sheet, range, transpose, layout, decimal, separator } = OPTIONS;
  for (const option of [sheet, range, transpose, layout, decimal, separator])
    command.addOption(shared(option));
  return command;
}

/** The flags that a command takes, as it was called. Those for a file of readings and those for typed ones rule each other out. */
export function offeredBy(command: Command): Offered {
  const input = command.options.find((option) => option.name() === 'input');
  const fromFile = command.getOptionValue('input') !== undefined;
  const applies = (option: Option): boolean =>
    !input ||
    (fromFile
      ? !FOR_TYPED_READINGS.includes(option.attributeName())
      : option.helpGroupHeading !== input.helpGroupHeading);
  return (flag) => command.options.some((option) => option.name() === flag && applies(option));
}

export const FOR_TYPED_READINGS: readonly string[] = ['monteCarlo', 'interval'];

/** Warns of each flag that takes one value and is given a second, since only the last counts. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options.filter((each) => each.required && !repeatables.has(each))) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined)
        say(
          'warning',
          `${option.long} is given more than once. "${value}" is used in place of "${earlier}".`,
        );
      earlier = value;
    });
  }
}

/** The long names of the flags that a command was given. */
export const typedFlags = (command: Command): string[] =>
  command.options
    .filter((option) => command.getOptionValueSource(option.attributeName()) === 'cli')
    .map((option) => `--${option.name()}`);
