import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/run.ts';

const ALLOWED = {
  linalg: [],
  solver: [],
  uncertainty: ['linalg'],
  series: ['solver', 'linalg'],
  fit: ['linalg', 'solver', 'uncertainty', 'series'],
  table: [],
  report: ['fit', 'uncertainty'],
  workflow: ['fit', 'uncertainty', 'table', 'report'],
  workbench: ['fit', 'table', 'report', 'workflow'],
  cli: ['linalg', 'solver', 'uncertainty', 'series', 'fit', 'table', 'report', 'workflow', 'workbench'],
};

/** The imports in a file of a package that the architecture forbids. */
function forbidden(name, file, text) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => {
      if (specifier.startsWith('.'))
        return relative(join(ROOT, 'packages', name), resolve(dirname(file), specifier)).startsWith('..');
      if (specifier.startsWith('node:')) return name !== 'cli';
      return specifier.startsWith('@polycal/') && !ALLOWED[name].includes(specifier.split('/')[1]);
    });
}

test.each(readdirSync(join(ROOT, 'packages')))('%s imports only what the architecture allows', (name) => {
  const source = join(ROOT, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(source, file));
  expect(files.flatMap((file) => forbidden(name, file, readFileSync(file, 'utf8')))).toEqual([]);
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, '../package.json'), 'utf8'));
  expect(
    forbidden(
      name,
      source,
      Object.keys(dependencies)
        .map((id) => `import '${id}';`)
        .join('\n'),
    ),
  ).toEqual([]);
});

test('the check sees each way of breaking the rule', () => {
  const text =
    "import type { A } from '@polycal/fit'; export * from '../../fit/src/fit.ts'; await import('node:fs'); import '@polycal/solver';";
  expect(forbidden('series', join(ROOT, 'packages/series/src/a.ts'), text)).toEqual([
    '@polycal/fit',
    '../../fit/src/fit.ts',
    'node:fs',
  ]);
});
