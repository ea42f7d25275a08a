// The options with which a copy of a saved calibration is fitted again.

import type { CalibrationJSON, Fit } from '@polycal/fit';
import type { MethodFlags } from '@polycal/workflow';
import { Method } from '@polycal/workflow';
import type { Flags, FlagValue } from './flags.ts';
import { changed, flagsAmong, flagsWhere, optionFor, textsOf } from './flags.ts';

/** The options as they were given. An earlier release kept them only as a command line, and a program may not keep them at all. */
function givenOptions({ annotations: { options, provenance } }: Fit): MethodFlags | undefined {
  // A later release may have saved options that this one does not know.
  if (options) return Object.fromEntries(Object.entries(options).filter(([flag]) => optionFor(flag)));
  const args = provenance?.options?.filter(
    (arg, i, all) => !/^--method(?:=|$)/.test(arg) && all[i - 1] !== '--method',
  );
  return args && Method.fromArguments(args).flags;
}

/** What a program must have asked for, to get this calibration from a builder. */
function optionsOfProgram(fit: Fit, { data, estimateScale = fit.scale !== null }: CalibrationJSON): Flags {
  const { assumptions, annotations, transforms, domain } = fit;
  const isStated = Boolean(data.ux ?? data.uy ?? data.covX ?? data.covY ?? data.weights);
  const isWider = domain.some((end) => !data.x.includes(end) && end !== assumptions.constraint?.point?.[0]);
  return changed(
    {},
    {
      degree: assumptions.powers ? undefined : String(fit.degree),
      weights: data.weightRule,
      cautious: assumptions.cautious || undefined,
      'estimate-scale': (isStated && estimateScale) || undefined,
      'transform-x': transforms.stimulus?.name,
      'transform-y': transforms.response?.name,
      powers: assumptions.powers?.join(),
      through: assumptions.constraint?.point?.join(),
      domain: isWider ? domain.join() : undefined,

      record: annotations.facts?.map(({ key, value }) => `${key}=${value}`),
    },
  );
}

/** An uncertainty that is a constant or a percentage holds for any table. A whole number, like a name, is a column. */
const isAmount = (text: string): boolean =>
  /^(?:[^=]*=)?(?!\d+(?::|$))[\d.,]+(?:e[-+]?\d+)? ?%?(?::\w+)?$/i.test(text);

/** Whether an option still holds in the copy, whose table is a new one with columns and rows of its own. */
function outlivesTable([flag, value]: readonly [string, FlagValue]): boolean {
  const { type, group, commandOnly } = optionFor(flag) ?? {};
  if (type?.refersTo === 'uncertainty') return textsOf(value).every(isAmount);
  return !commandOnly && !type?.refersTo && type?.form !== 'file' && group !== 'table' && group !== 'rows';
}

/** The options of a saved calibration that do not speak of its table. Whatever else it needs becomes a column of the copy. */
export function lastingOptions(fit: Fit, saved: CalibrationJSON): Flags {
  const given = givenOptions(fit);
  if (!given) return { ...optionsOfProgram(fit, saved), ...flagsOfSaved(fit) };
  const ofFit = flagsAmong(given, (flag) => !REPORTING.includes(flag));
  const lasting = Object.entries({ ...ofFit, ...flagsOfSaved(fit) }).filter(outlivesTable);
  // The copy's columns hold standard uncertainties, so a coverage factor is kept only for amounts.
  const hasAmount = lasting.some(([flag]) => optionFor(flag)?.type.refersTo === 'uncertainty');
  return changed(Object.fromEntries(lasting), hasAmount ? {} : { k: undefined });
}

/** The flags that say how a calibration's results are given. Those of a saved one may still be changed. */
export const REPORTING: readonly string[] = flagsWhere(({ control }) =>
  ['results', 'derived', 'rule', 'instrument'].includes(control?.section ?? ''),
);

/** The decimal mark that was chosen for a saved calibration's table, if one was. */
export function decimalOf({ annotations: { options, provenance } }: Fit): FlagValue | undefined {
  // The arguments on record may be those of any program, so only this one is looked for among them.
  return options
    ? options.decimal
    : provenance?.options?.join(' ').match(/(?:^| )--decimal[ =](point|comma)\b/)?.[1];
}

/** What the controls show for a saved calibration that has just been opened. */
export function flagsOfSaved(fit: Fit): Flags {
  const { coverage, extrapolate, formula, spec, tolerance, rule } = fit.annotations;
  return changed(
    {},
    {
      coverage: coverage?.toString(),
      extrapolate: extrapolate || undefined,
      formula: formula?.text,
      given: formula?.given.length ? formula.given : undefined,
      spec,
      tolerance,
      rule,
      decimal: decimalOf(fit),
    },
  );
}
