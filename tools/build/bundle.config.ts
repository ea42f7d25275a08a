// The root package: the command and @polycal/fit with all that they need, for installing from git.

import { defineConfig, type UserConfig } from 'tsdown';
import { licenceFile } from './licences.ts';

const shared: UserConfig = {
  cwd: '../..',
  fixedExtension: false,
  deps: { alwaysBundle: /./, onlyBundle: false },
  clean: true,
};

const FMIN = 'packages/solver/LICENSE-fmin';

const config: UserConfig[] = defineConfig([
  {
    ...shared,
    entry: { index: 'packages/fit/src/index.ts' },
    platform: 'neutral',
    dts: true,
    plugins: licenceFile('library-licences.txt', FMIN),
  },
  {
    ...shared,
    entry: { polycal: 'packages/cli/dist/polycal.js' },
    platform: 'node',
    tsconfig: false,
    dts: false,
    external: ['canvas'],
    plugins: licenceFile(
      'command-licences.txt',
      FMIN,
      ...['cli', 'fit', 'linalg'].map((name) => `packages/${name}/dist/licences.txt`),
    ),
  },
]);
export default config;
