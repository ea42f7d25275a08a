import { PolyCalError } from '@polycal/fit';
import leven from 'leven';

export const refusal = (message: string): PolyCalError => new PolyCalError('INVALID_OPTION', message);

/** A question that names the one of some names that another was likely meant for, or `''`. */
export function suggestionFor(name: string, names: readonly string[]): string {
  const distance = (other: string): number => leven(name.toLowerCase(), other.toLowerCase());
  const [nearest] = names
    .filter((other) => distance(other) <= Math.min(name.length - 1, 2))
    .sort((a, b) => distance(a) - distance(b));
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
