import type { Remedy } from '@polycal/fit';
import type { MethodChoices } from '../options/choices.ts';
import { factsOf } from '../options/facts.ts';
import type { InputFile } from '../options/input-file.ts';
import { conflictsOf, optionWith } from '../options/options.ts';
import { checkFlags, type MethodFlags } from './check-flags.ts';
import { parseMethod } from './parse-method.ts';
import { toChoices } from './to-choices.ts';

const listOf = (value: MethodFlags[string] | undefined): readonly string[] =>
  typeof value === 'object' ? value : [];

/** A laboratory's procedure: the long flags of `polycal fit`, without their dashes. Immutable. `JSON.stringify` saves it. */
export class Method {
  /** The flags that are set. */
  readonly flags: MethodFlags;

  /** Takes an object such as `{ weights: '1/x^2', y: ['a', 'b'], cautious: true }`. Throws `INVALID_OPTION`. */
  constructor(flags: Readonly<Record<string, unknown>> = {}) {
    this.flags = checkFlags(flags);
    Object.freeze(this);
  }

  /** Reads a method file. Throws `INVALID_OPTION`, with a suggestion for an unknown key. */
  static read(bytes: Uint8Array): Method {
    return new Method(checkFlags(parseMethod(bytes)));
  }

  /** The method of a command line, such as a calibration records. What is not a long flag is passed over. Throws `INVALID_OPTION`. */
  static fromArguments(args: readonly string[]): Method {
    const flags: Record<string, unknown> = {};
    for (let i = 0; i < args.length; i++) {
      const [, flag, joined] = args[i].match(/^--([^=]+)(?:=(.*))?$/s) ?? [];
      if (flag === undefined) continue;
      const form = optionWith(flag)?.type.form;
      const value = form === 'switch' || (joined ?? args[++i]);
      flags[flag] = form === 'list' ? [flags[flag] ?? [], value].flat() : value;
    }
    return new Method(flags);
  }

  /** The names of the files that the method reads. */
  get files(): string[] {
    return Object.entries(this.flags).flatMap(([flag, name]) =>
      optionWith(flag)?.type.form === 'file' ? [String(name)] : [],
    );
  }

  /** This method, with another's flags in place of its own and of those that they rule out. Facts are replaced key by key. */
  with({ flags }: Method): Method {
    const ruledOut = Object.keys(flags).flatMap(conflictsOf);
    // A reason must not pass to exclusions that it was not written for.
    if ('exclude' in flags) ruledOut.push('exclude-reason');
    const kept = Object.entries(this.flags).filter(([flag]) => !ruledOut.includes(flag));
    const keys = factsOf(listOf(flags.record)).map(({ key }) => key);
    const facts = listOf(this.flags.record).filter((entry) => !keys.includes(factsOf([entry])[0].key));
    return new Method({ ...Object.fromEntries(kept), ...flags, record: [...facts, ...listOf(flags.record)] });
  }

  /** This method with a remedy laid over it. Throws `INVALID_OPTION`. */
  withRemedy({ method }: Pick<Remedy, 'method'>): Method {
    return new Method({ ...this.flags, ...method });
  }

  /** The choices for `calibrate`, given each of its `files` by name. They record its flags as their options. Throws `INVALID_OPTION`. */
  toChoices(files: Readonly<Record<string, InputFile>> = {}): MethodChoices {
    return { ...toChoices(this.flags, files), provenance: { options: this.toArguments() } };
  }

  /** The method as the arguments of a command line. */
  toArguments(): string[] {
    return Object.entries(this.flags).flatMap(([flag, value]) =>
      value === true ? [`--${flag}`] : [value].flat().flatMap((text) => [`--${flag}`, text]),
    );
  }

  /** What a method file holds. */
  toJSON(): MethodFlags {
    return this.flags;
  }
}
