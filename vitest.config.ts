import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** The build of fit shortens names, which could break it in a way that its source cannot show. So its tests run on it too. */
const builtFit: Plugin = {
  name: 'built-fit',
  enforce: 'pre',
  async resolveId(source, importer) {
    const isIndex =
      source.endsWith('index.ts') &&
      (await this.resolve(source, importer))?.id === `${packages}/fit/src/index.ts`;
    return isIndex ? `${packages}/fit/dist/index.js` : undefined;
  },
};

// The install checks take minutes and need the package registry, so they run in a mode of their own.
export default defineConfig(({ mode }) => ({
  plugins: mode === 'installs' ? [builtFit] : [],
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
        ? ['tools/installs/*.test.ts', 'packages/fit/test/**/*.test.ts']
        : ['{packages,examples}/*/test/**/*.test.ts', 'tools/**/*.test.ts'],
    setupFiles: ['tools/testing/seed.ts'],
    server: { deps: { inline: ['fmin'] } },
    testTimeout: mode === 'installs' ? 900_000 : 180_000,
    hookTimeout: mode === 'installs' ? 900_000 : 180_000,
  },
}));
