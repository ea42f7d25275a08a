import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../testing/machine.ts';
import { outputOf, ROOT } from '../testing/run.ts';

const folder = scratchFolder();
const tool = (name, base = 'tools') => join(ROOT, base, 'node_modules/.bin', name);
const manifestOf = (name) => JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'));
const tarballOf = (name) => join(folder, `polycal-${name}-${manifestOf(name).version}.tgz`);

function withDependencies(name) {
  const ours = Object.keys(manifestOf(name).dependencies ?? {}).filter((id) => id.startsWith('@polycal/'));
  return [...new Set([name, ...ours.flatMap((id) => withDependencies(id.split('/')[1]))])];
}

function consumerOf(name) {
  const consumer = join(folder, name);
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{ "private": true, "type": "module" }');
  outputOf('npm', ['install', '--no-audit', '--no-fund', ...withDependencies(name).map(tarballOf)], consumer);
  return consumer;
}

/** For each library: statements that use it as `it`, an expression, and what that must print. */
const USES = {
  linalg: ['', 'it.tryInverse([[4]])?.get(0, 0)', '0.25'],
  solver: ['', 'it.minimize(([a, b]) => Math.abs(a - 1) + Math.abs(b), [3, 3]).x[0].toFixed(5)', '1.00000'],
  uncertainty: [
    '[new it.AbsUncertainty(1, 3)].map(it.budget);',
    'new it.AbsUncertainty(1, 3).add(new it.AbsUncertainty(1, 4)).uncertainty',
    '5',
  ],
  series: ['', 'new it.ChebyshevBuilder().withCoefficients([0, 1]).onDomain([0, 4]).build().roots()[0]', '2'],
  fit: [
    'const fit = new it.ProblemBuilder([0, 1, 2], [1, 3, 5]).build().solve();',
    'fit.stimulus(new it.AbsUncertainty(4, 0.1)).toString()',
    '1.500 ± 0.050',
  ],
  formula: ['', `new it.Formula('-x^2').evaluate([3])`, '-9'],
  conformity: ['', 'it.conformity({ value: 10, uncertainty: 0.4 }, { lower: 9, upper: 11 }).verdict', 'pass'],
  compare: [
    '',
    '(() => { try { return it.compare([]); } catch (error) { return String(error); } })()',
    'PolyCalError: A comparison needs two calibrations or more.',
  ],
  dcc: ['', `it.toDsi('kPa')`, '\\kilo\\pascal'],
  table: ['', `it.csvLine(['a,b', 1])`, '"a,b",1'],
  report: [
    'Array(0).map(it.renderReport);',
    `it.formatTable({ head: ['a'], rows: [], wordy: [] }).trim()`,
    'a',
  ],
  workflow: [
    '',
    `it.fileResultOf([], { row: { value: 2, uncertainty: 1, dof: 1, low: 0, high: 4, status: 'ok' }, estimate: undefined, modelOnly: false, problem: undefined }).value`,
    '2',
  ],
};

beforeAll(() => {
  outputOf(tool('pnpm', '.'), ['--filter', './packages/*', 'pack', '--pack-destination', folder], ROOT);
});

describe.each(Object.entries(USES))('@polycal/%s', (name, [setUp, expression, printed]) => {
  let consumer;
  beforeAll(() => {
    consumer = consumerOf(name);
  });

  test('installs with only its own dependencies, and loads by import and by require', () => {
    expect(readdirSync(join(consumer, 'node_modules/@polycal')).sort()).toEqual(
      withDependencies(name).sort(),
    );
    const body = `${setUp}\nconsole.log(${expression});`;
    writeFileSync(join(consumer, 'use.mjs'), `import * as it from '@polycal/${name}';\n${body}`);
    writeFileSync(join(consumer, 'use.cjs'), `const it = require('@polycal/${name}');\n${body}`);
    for (const file of ['use.mjs', 'use.cjs'])
      expect(outputOf(process.execPath, [file], consumer).trim()).toBe(printed);
  });

  test('type-checks in a strict consumer, and bundles for a browser with no shims', () => {
    cpSync(join(consumer, 'use.mjs'), join(consumer, 'typed.ts'));
    expect(
      outputOf(
        tool('tsc', '.'),
        ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'typed.ts'],
        consumer,
      ),
    ).toBe('');
    const { errors } = buildSync({
      stdin: { contents: `export * from '@polycal/${name}';`, resolveDir: consumer },
      bundle: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    expect(errors).toEqual([]);
  });

  test('passes attw', () => {
    expect(outputOf(tool('attw'), [tarballOf(name), '--profile', 'esm-only'], folder)).toContain('bundler');
  });
});

test.each([...Object.keys(USES), 'cli'])('@polycal/%s passes publint', (name) => {
  expect(outputOf(tool('publint'), [tarballOf(name), '--strict'], folder)).toContain('All good');
});

test.each([
  [
    'fit',
    67_000,
    `import { AbsUncertainty, ProblemBuilder } from '@polycal/fit'; console.log(new ProblemBuilder([0, 1, 2], [1, 3, 5]).build().solve().stimulus(new AbsUncertainty(4, 0.1)).value.toFixed(2));`,
    '1.50',
  ],
  [
    'uncertainty',
    10_000,
    `import { AbsUncertainty } from '@polycal/uncertainty'; console.log(new AbsUncertainty(1, 0.1).mul(2).toString());`,
    '2.00 ± 0.20',
  ],
  [
    'fit',
    10_000,
    `import { AbsUncertainty } from '@polycal/fit'; console.log(new AbsUncertainty(1, 0.1).mul(2).toString());`,
    '2.00 ± 0.20',
  ],
])(
  'a program that uses @polycal/%s bundles to at most %i bytes gzipped',
  (name, limit, contents, printed) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: join(folder, name) },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    const size = gzipSync(outputFiles[0].contents).length;
    console.log(`@polycal/${name}: ${size} bytes gzipped, of ${limit}`);
    expect(size).toBeLessThanOrEqual(limit);
    writeFileSync(join(folder, 'bundle.mjs'), outputFiles[0].contents);
    expect(outputOf(process.execPath, ['bundle.mjs'], folder).trim()).toBe(printed);
  },
);

test('the installed command makes a calibration, a report and the workbench', () => {
  const consumer = consumerOf('cli');
  const polycal = (...args) => outputOf(join(consumer, 'node_modules/.bin/polycal'), args, consumer);
  polycal('fit', join(ROOT, 'tools/reference/files/title-rows.xlsx'), '-o', 'c.json', '--report', 'r.html');
  expect(polycal('stimulus', 'c.json', '0.7', '--verbose')).toContain('14.8608');
  expect(readFileSync(join(consumer, 'r.html'), 'utf8')).toContain('<svg');
  expect(polycal('ui', '-o', '-')).toContain('polycal workbench');
});
