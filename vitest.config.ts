import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@polycal\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@polycal\/(\w+)\/(low-level|testing)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,examples}/*/test/**/*.test.ts', 'tools/**/*.test.ts'],
    setupFiles: ['tools/testing/seed.ts'],
    server: { deps: { inline: ['fmin'] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
