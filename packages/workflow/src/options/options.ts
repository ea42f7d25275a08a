import type { FitOption } from './option.ts';
import { TABLE } from './table.ts';

/** The options of `polycal fit`, each under the name of its choice, in the order of the help. Build a form or a command line from them. */
export const OPTIONS: Readonly<Record<string, FitOption>> = TABLE;

const BY_FLAG = /* @__PURE__ */ new Map(
  Object.entries(OPTIONS).map(([name, entry]) => [entry.flag, { ...entry, name }]),
);

/** The option that has this long flag, with the name of its choice. */
export const optionWith = (flag: string): (FitOption & { readonly name: string }) | undefined =>
  BY_FLAG.get(flag);

/** The flags that cannot be given together with this one. */
export const conflictsOf = (flag: string): string[] =>
  Object.values(OPTIONS).flatMap((each) =>
    each.flag === flag ? (each.conflicts ?? []) : each.conflicts?.includes(flag) ? [each.flag] : [],
  );
