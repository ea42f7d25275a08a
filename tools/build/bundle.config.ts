// The root package: the command and @polycal/fit with all that they need, for installing from git.
import { readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'tsdown';
import { licencesOf } from './licences.ts';

const shared: UserConfig = {
  cwd: '../..',
  fixedExtension: false,
  deps: { alwaysBundle: /./, onlyBundle: false },
  clean: true,
};

const notices = (fileName: string): UserConfig['plugins'] => ({
  name: 'licences',
  generateBundle() {
    const fmin = readFileSync('packages/solver/LICENSE-fmin', 'utf8');
    this.emitFile({
      type: 'asset',
      fileName,
      source: `${licencesOf(this.getModuleIds())}\n\nfmin (BSD-3-Clause)\n\n${fmin}`,
    });
  },
});

const config: UserConfig[] = defineConfig([
  {
    ...shared,
    entry: { index: 'packages/fit/src/index.ts' },
    platform: 'neutral',
    dts: true,
    plugins: notices('library-licences.txt'),
  },
  {
    ...shared,
    entry: { polycal: 'packages/cli/dist/polycal.js' },
    platform: 'node',
    tsconfig: false,
    dts: false,
    external: ['canvas'],
    plugins: notices('command-licences.txt'),
  },
]);
export default config;
