// The root package: the command and every library, with all that they need, for installing from git.

import { defineConfig, type UserConfig } from 'tsdown';
import manifest from '../../package.json' with { type: 'json' };
import { licenceFile } from './licences.ts';

const shared: UserConfig = {
  cwd: '../..',
  fixedExtension: false,
  deps: { alwaysBundle: /./, onlyBundle: false },
  clean: true,
};

const FMIN = 'packages/solver/LICENSE-fmin';

/** `polycal/table` is the package's index, and `polycal/series/testing` that file of it. They share their code. */
const libraries = Object.entries(manifest.exports).map(([path, target]) => {
  const [, name = 'fit', file = 'index'] = path.split('/');
  return [target.default.replace(/^\.\/dist\/|\.js$/g, ''), `packages/${name}/src/${file}.ts`];
});

const config: UserConfig[] = defineConfig([
  {
    ...shared,
    entry: Object.fromEntries(libraries),
    platform: 'neutral',
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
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
      ...['cli', 'linalg'].map((name) => `packages/${name}/dist/licences.txt`),
    ),
  },
]);
export default config;
