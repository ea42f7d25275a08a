import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** The tests that keep a browser in a module, or replace modules or globals. Each file of them needs a process to itself. */
const ISOLATED = [
  'packages/workbench/test/**/*.test.ts',
  'packages/fit/test/{batch/kernels,surface/fit}.test.ts',
  'packages/uncertainty/test/lineage/lineage.test.ts',
];

// The install checks take minutes and need the package registry, so they run in a mode of their own.
const INSTALLS = 'tools/installs/*.test.ts';

const project = (
  name: string,
  include: string[],
  exclude: string[],
  isolate: boolean,
): TestProjectConfiguration => ({
  extends: true,
  test: { name, include, exclude: ['**/node_modules/**', ...exclude], isolate },
});

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@polycal\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@polycal\/(\w+)\/(low-level|testing)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    projects:
      mode === 'installs'
        ? [{ test: { name: 'installs', include: [INSTALLS], testTimeout: 900_000, hookTimeout: 900_000 } }]
        : [
            project(
              'shared',
              ['{packages,examples}/*/test/**/*.test.ts', 'tools/**/*.test.ts'],
              [...ISOLATED, INSTALLS],
              false,
            ),
            project('isolated', ISOLATED, [], true),
          ],
    // Left to itself, Vitest keeps one core idle.
    maxWorkers: mode === 'installs' ? 1 : availableParallelism(),
    setupFiles: ['tools/testing/seed.ts'],
    server: { deps: { inline: ['fmin'] } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
