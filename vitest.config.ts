import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// The install checks take minutes and need the package registry, so they run in a mode of their own.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@polycal\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@polycal\/(\w+)\/(low-level|testing)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    exclude: ['**/node_modules/**', ...(mode === 'installs' ? [] : ['tools/installs/**'])],
    include:
      mode === 'installs'
        ? ['tools/installs/*.test.ts']
        : ['{packages,examples}/*/test/**/*.test.ts', 'tools/**/*.test.ts'],
    // Left to itself, Vitest keeps one core idle.
    maxWorkers: availableParallelism(),
    setupFiles: ['tools/testing/seed.ts'],
    server: { deps: { inline: ['fmin'] } },
    testTimeout: mode === 'installs' ? 900_000 : 180_000,
    hookTimeout: mode === 'installs' ? 900_000 : 180_000,
  },
}));
