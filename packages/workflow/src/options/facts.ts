import { type Annotations, PolyCalError } from '@polycal/fit';

export type Fact = NonNullable<Annotations['facts']>[number];

/** Reads entries of the form `KEY=VALUE`. A key may be given several times, as for two references. Throws `INVALID_OPTION`. */
export function factsOf(entries: readonly string[]): Fact[] {
  return entries.map((entry) => {
    const at = entry.indexOf('=');
    const key = entry.slice(0, Math.max(0, at)).trim();
    if (key !== '') return { key, value: entry.slice(at + 1).trim() };
    throw new PolyCalError(
      'INVALID_OPTION',
      `"${entry}" is not a fact for the record. Write KEY=VALUE, such as serial=A-1042.`,
    );
  });
}
