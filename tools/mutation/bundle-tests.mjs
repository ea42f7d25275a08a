import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { expect } from 'vitest';

const FOLDERS = ['packages/fit/test', 'packages/uncertainty/test', 'tools/reference'];
/** A million trials for each of its cases. */
const TOO_SLOW = 'propagation.test.ts';

const plugin = {
  name: 'tests',
  setup(builder) {
    // Other people's code is loaded once. fmin is the exception, since it loads only through a bundler.
    builder.onResolve({ filter: /^[\w@]/ }, ({ path, importer }) => {
      if (/^(?:@polycal\/|fmin)/.test(path)) return undefined;
      return { external: true, path: path === 'vitest' ? path : createRequire(importer).resolve(path) };
    });
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
    }));
  },
};

/** As much of vitest as these tests use. A test that replaces modules or globals needs vitest itself, and is left out, as are simulations. */
function collectInto(tests) {
  const withEach = (define) => {
    const each = (rows) => (name, body) => {
      for (const row of rows) define(name, () => (Array.isArray(row) ? body(...row) : body(row)), body);
    };
    return Object.assign((name, body) => define(name, body, body), {
      each,
      skipIf: (skip) => (skip ? () => {} : define),
    });
  };
  return {
    expect,
    afterEach() {},
    describe: withEach((_, body) => body()),
    test: withEach((name, run, source) => {
      if (!/resetModules|freshCopy|simulate\(/.test(String(source)))
        tests.push({ id: String(tests.length), name, run });
    }),
  };
}

/**
 * Returns a function that loads the packages and their tests anew, so that nothing is remembered from the last fault.
 * Stryker's counters of coverage take most of the time, so they are kept only on request.
 */
export async function bundleTests(withCounters) {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.test.ts') && name !== TOO_SLOW)
      .map((name) => resolve(folder, name)),
  );
  const { outputFiles } = await build({
    stdin: {
      contents: [resolve('tools/testing/seed.ts'), ...files]
        .map((file) => `import ${JSON.stringify(file)};`)
        .join('\n'),
      resolveDir: '.',
    },
    // esbuild would keep the folder in which it was loaded, and so take the source that has no faults.
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    tsconfig: 'tsconfig.json',
    ignoreAnnotations: true,
    plugins: [plugin],
    write: false,
  });
  const [{ text }] = outputFiles;
  const code = withCounters ? text : text.replace(/stryCov_\w+\("[^)]*\)/g, '0');
  const load = compileFunction(`'use strict';${code}`, ['require']);
  const require = createRequire(import.meta.url);
  return () => {
    const tests = [];
    load((path) => (path === 'vitest' ? collectInto(tests) : require(path)));
    return tests;
  };
}
