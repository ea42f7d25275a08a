import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { extensionOf } from './extension.ts';
import { inFile, usage } from './failure.ts';
import { statsOf } from './file-identity.ts';

/** Makes a folder if need be. Gives the paths of `names` in it, and the other JSON files there, which could be taken for them. */
export function prepareFolder(
  folder: string,
  names: readonly string[],
): Promise<{ paths: string[]; others: string[] }> {
  if (statsOf(folder)?.isDirectory() === false)
    throw usage(`With --by, -o names a folder, and ${folder} is a file.`);
  return inFile(folder, () => {
    mkdirSync(folder, { recursive: true });
    const wanted = new Set(names);
    return {
      paths: names.map((name) => join(folder, name)),
      others: readdirSync(folder).filter((name) => extensionOf(name) === 'json' && !wanted.has(name)),
    };
  });
}
