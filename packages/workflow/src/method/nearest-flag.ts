import distance from 'leven';
import { OPTIONS } from '../options/options.ts';

/** The flag that a key was most likely meant for: one that it misspells, or else one that it is a part of. */
export function nearestFlag(key: string): string | undefined {
  const plain = key
    .slice(0, 60)
    .replace(/^-+/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|[_ ]/g, '-')
    .toLowerCase();
  const flags = Object.values(OPTIONS)
    .map(({ flag }) => flag)
    .sort((a, b) => distance(plain, a) - distance(plain, b));
  if (distance(plain, flags[0]) <= Math.min(plain.length - 1, 2 + plain.length / 8)) return flags[0];
  return flags.find(
    (flag) => Math.min(flag.length, plain.length) > 3 && (flag.includes(plain) || plain.includes(flag)),
  );
}
