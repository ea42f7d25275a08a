import type { MethodChoices } from '../options/choices.ts';
import { OPTIONS } from '../options/options.ts';
import type { MethodFlags } from './check-flags.ts';
import { checkFlags } from './check-flags.ts';

/** Choices as a method file would spell them, but for those that only the command acts on. It is the reverse of `toChoices`. */
export function toFlags(choices: MethodChoices): MethodFlags {
  const throughOrigin = choices.through?.[0] === 0 && choices.through[1] === 0;
  const given: Readonly<Record<string, unknown>> = {
    ...choices,
    ...(choices.by !== undefined && { by: [choices.by, ...(choices.alsoBy ?? [])] }),
    ...(throughOrigin && { throughOrigin, through: undefined }),
  };
  const entries = Object.entries(OPTIONS).flatMap(
    ([name, { flag, type, commandOnly }]): [string, unknown][] => {
      const choice = given[name];
      if (commandOnly || choice === undefined || choice === null) return [];
      if (type.form === 'switch') return [[flag, Boolean(choice)]];
      return [[flag, type.form === 'list' ? [choice].flat().map(type.spell) : type.spell(choice)]];
    },
  );
  return checkFlags(Object.fromEntries(entries));
}
