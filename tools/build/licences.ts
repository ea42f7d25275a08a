import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence notices of the third-party packages among a bundle's modules. */
export function licencesOf(moduleIds: Iterable<string>): string {
  const folders = [...moduleIds].flatMap(
    (id) => id.replaceAll('\\', '/').match(/^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
    })
    .sort()
    .join('\n\n');
}
