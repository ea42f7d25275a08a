import type { Remedy } from '@polycal/fit';
import { PolyCalError } from '@polycal/fit';
import type { MethodChoices } from '../options/choices.ts';
import type { InputFile } from '../options/input-file.ts';
import type { FitOption } from '../options/option.ts';
import { OPTIONS, optionWith } from '../options/options.ts';
import type { MethodFlags } from './check-flags.ts';

const refusal = (message: string, ...remedies: Remedy[]): PolyCalError =>
  new PolyCalError('INVALID_OPTION', message, { remedies });

function choiceOf(
  { flag, type }: FitOption,
  value: MethodFlags[string],
  files: Readonly<Record<string, InputFile>>,
): unknown {
  if (typeof value !== 'string') return value;

  if (type.form === 'file') {
    if (Object.hasOwn(files, value)) return files[value];
    throw refusal(`The file "${value}", for the option "${flag}", was not given.`, {
      method: {},
      asks: [flag],
      reason: 'Give that file.',
    });
  }
  try {
    return type.parse(value);
  } catch (error) {
    throw refusal(`The option "${flag}" cannot be "${value}". ${(error as Error).message}`);
  }
}

function requireNoConflict(flags: MethodFlags): void {
  for (const flag of Object.keys(flags)) {
    const other = optionWith(flag)?.conflicts?.find((each) => each in flags);
    if (other === undefined) continue;
    throw refusal(
      `The option "${flag}" cannot be used with "${other}".`,
      { method: { [other]: null }, reason: 'The first may be kept.' },
      { method: { [flag]: null }, reason: 'Or the second may.' },
    );
  }
}

/** Each value of `exclude` may list several rows. If each has a reason, so has each of its rows. */
function exclusionsOf({
  exclude,
  excludeReason,
}: MethodChoices): Pick<MethodChoices, 'exclude' | 'excludeReason'> {
  const lists = exclude?.map((list) =>
    String(list)
      .split(',')
      .map((entry) => entry.trim()),
  );
  if (!lists) return {};
  const paired = excludeReason?.length === lists.length;
  return {
    exclude: lists.flat(),
    excludeReason: paired ? lists.flatMap((list, k) => list.map(() => excludeReason[k])) : excludeReason,
  };
}

export function toChoices(flags: MethodFlags, files: Readonly<Record<string, InputFile>>): MethodChoices {
  requireNoConflict(flags);
  const { throughOrigin, ...choices }: MethodChoices & { throughOrigin?: boolean } = Object.fromEntries(
    Object.entries(OPTIONS).flatMap(([name, entry]) =>
      entry.flag in flags ? [[name, choiceOf(entry, flags[entry.flag], files)]] : [],
    ),
  );
  const [by, ...alsoBy] = [choices.by ?? []].flat();
  return {
    ...choices,
    ...(alsoBy.length > 0 && { by, alsoBy }),
    ...exclusionsOf(choices),
    ...(throughOrigin && { through: [0, 0] }),
  };
}
