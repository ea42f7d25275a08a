import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { UserConfig } from 'tsdown';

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

/** A plugin that writes those notices beside the bundle, followed by the files of notices that it inherits. */
export function licenceFile(fileName: string, ...inherited: string[]): UserConfig['plugins'] {
  return {
    name: 'licences',
    generateBundle() {
      const source = [
        licencesOf(this.getModuleIds()),
        ...inherited.map((path) => readFileSync(path, 'utf8')),
      ].join('\n\n');
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
