// These read the last commit, not the working tree.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { codeBlocksOf } from '../checks/code-blocks.ts';
import { scratchFolder } from '../testing/machine.ts';
import { outputOf, ROOT } from '../testing/run.ts';

const folder = scratchFolder();
const clone = join(folder, 'clone');
const shell = (script, cwd) => outputOf('bash', ['-ec', script], cwd);

const APP = `import { Fit } from 'polycal';
import { renderReport } from 'polycal/report';
import { readTable } from 'polycal/table';
import { calibrate } from 'polycal/workflow';

const bytes = new TextEncoder().encode('"x","y"\\n1,2\\n2,4\\n3,6');
const { fit } = await calibrate({ name: 'line.csv', bytes }, { uy: '0.1' });
const drawn = (await renderReport(fit)).includes('<svg');
console.log(fit instanceof Fit, fit.certainStimulus(3).toFixed(1), drawn, (await readTable(bytes)).rows.length);
`;

test("the README's first command calibrates, in a fresh clone", () => {
  outputOf('git', ['clone', '--quiet', ROOT, clone], folder);
  shell('git checkout --quiet -B main', clone);
  expect(shell(codeBlocksOf('README.md')[0].code, clone)).toContain('The model fits the standards.');
  expect(shell('git status --porcelain', clone)).toBe('');
});

test.each([
  ['solver', 'minor', ['solver']],
  ['solver', 'major', ['fit', 'series', 'solver']],
  ['table', 'major', ['cli', 'table', 'workflow']],
])('a change to %s that is %s raises %j', (name, size, raised) => {
  const versions = () =>
    Object.fromEntries(
      readdirSync(join(clone, 'packages')).map((each) => [
        each,
        JSON.parse(readFileSync(join(clone, 'packages', each, 'package.json'), 'utf8')).version,
      ]),
    );
  shell("git checkout --quiet . && git clean -fdq && find .changeset -name '*.md' -delete", clone);
  const before = versions();
  writeFileSync(join(clone, '.changeset/trial.md'), `---\n'@polycal/${name}': ${size}\n---\n\nA trial.\n`);
  shell('npx changeset version', clone);
  expect(
    Object.entries(versions())
      .filter(([each, version]) => version !== before[each])
      .map(([each]) => each),
  ).toEqual(raised);
});

test('npm installs the command and every library from a git URL', () => {
  const consumer = join(folder, 'consumer');
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{ "private": true, "type": "module" }');
  outputOf(
    'npm',
    ['install', '--no-audit', '--no-fund', `git+${pathToFileURL(ROOT.replace(/\/$/, ''))}`],
    consumer,
  );
  outputOf(
    'npx',
    [
      '--no',
      'polycal',
      'fit',
      join(ROOT, 'tools/reference/files/title-rows.xlsx'),
      '-o',
      'c.json',
      '--report',
      'r.html',
    ],
    consumer,
  );
  const program =
    "import { Fit } from 'polycal';\nconst x: number = Fit.fromJSON(SAVED).stimulusFromReadings([0.7]).value;\nconsole.log(x.toFixed(6));\n";
  writeFileSync(
    join(consumer, 'use.ts'),
    program.replace('SAVED', () => readFileSync(join(consumer, 'c.json'), 'utf8')),
  );
  outputOf(
    join(ROOT, 'node_modules/.bin/tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    consumer,
  );
  expect(outputOf(process.execPath, ['use.js'], consumer)).toBe('14.860784\n');
  expect(readFileSync(join(consumer, 'r.html'), 'utf8')).toContain('<svg');

  writeFileSync(join(consumer, 'app.ts'), APP);
  outputOf(
    join(ROOT, 'node_modules/.bin/tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'app.ts'],
    consumer,
  );
  expect(outputOf(process.execPath, ['app.js'], consumer)).toBe('true 1.5 true 3\n');
  for (const path of Object.keys(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).exports)) {
    const count = `import('polycal${path.slice(1)}').then((it) => console.log(Object.keys(it).length))`;
    expect(Number(outputOf(process.execPath, ['-e', count], consumer))).toBeGreaterThan(0);
  }
});
