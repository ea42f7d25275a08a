import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { BIN, polycal, polycalProcess, run } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const write = (name, text) => writeFileSync(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');
const LINE = 'x,y\n1,1.2\n2,1.9\n3,3.1\n4,3.9\n5,5.1\n';
write('line.csv', LINE);

test.each([
  ['--accept 1%', 3],
  ['--accept 50%', 0],
])('with %s the exit code is %i, though the reader has gone', async (flags, expected) => {
  const child = spawn(process.execPath, [BIN, ...`fit line.csv --degree 1 ${flags}`.split(' ')], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  child.stdout.destroy();
  expect((await once(child, 'exit'))[0]).toBe(expected);
});

test('a sample that overflowed is in the results, and is no failure', () => {
  const { status, stdout } = polycal(folder, 'fit - --json --results out.csv', `${LINE},OVRFLW\n`);
  expect([status, JSON.parse(stdout).samples]).toMatchObject([
    0,
    [{ status: 'not-a-number', text: 'OVRFLW' }],
  ]);
  expect(read('out.csv')).toMatch(/OVRFLW.*not-a-number/);
});

test('a flag that is given twice is warned of, unless it may be repeated', () => {
  const { stdout, stderr } = polycal(
    folder,
    'fit line.csv --json --degree 2 --degree 1 --record a=1 --record b=2',
  );
  expect(JSON.parse(stdout).degree).toBe(1);
  expect(stderr.match(/^warning: .*more than once.*/gm)).toEqual([expect.stringContaining('--degree')]);
});

test('an output that cannot be replaced leaves them all as they were', () => {
  // Windows refuses to rename onto a file that another program holds open.
  write(
    'lock.cjs',
    `const fs = require('node:fs'), { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (!to.endsWith('locked.xlsx')) return renameSync(from, to);
  throw Object.assign(new Error('EPERM'), { code: 'EPERM', syscall: 'rename' });
};
require('node:module').syncBuiltinESMExports();`,
  );
  for (const name of ['old.json', 'locked.xlsx']) write(name, 'old');
  const before = readdirSync(folder);
  const args = 'fit line.csv -o old.json --report new.html --results locked.xlsx'.split(' ');
  const { status, stderr } = run(process.execPath, ['-r', './lock.cjs', BIN, ...args], folder);
  expect([status, read('old.json'), read('locked.xlsx'), readdirSync(folder)]).toEqual([
    1,
    'old',
    'old',
    before,
  ]);
  expect(stderr).toMatch(/locked.xlsx: .*open in another program/);
});

test("the uncertainty of the samples' readings reaches the corrections, in the report and later", () => {
  const table = 'Reference (°C),Indicated (°C)\n0,0.1\n20,20.12\n40,40.09\n60,60.13\n80,80.1\n';
  polycal(folder, 'fit - --degree 1 --u 0.05 -o t.json --report t.html', table);
  const [saved, asked] = ['', ' --u 0.05'].map((flag) =>
    JSON.parse(polycal(folder, `corrections t.json --json${flag}`).stdout),
  );
  expect(saved).toEqual(asked);
  expect(saved[0].expanded).toBeGreaterThan(1.96 * 0.05);
  expect(read('t.html')).toContain('standard uncertainty of 0.05 for the indication');
});

test.each([
  [
    'cycles and copies',
    'Quantity (copies),Cq\n100,31.7\n1000,28.3\n10000,24.9\n100000,21.4',
    ' --transform-x log10',
    2,
    /not one quantity/,
  ],
  ['an area and an amount', 'Amount (mg),Area\n1,101\n2,199\n3,302\n4,399', '', 0, /^warning: .*in one unit/],
])('corrections do not subtract %s in silence', (_, table, flags, status, message) => {
  polycal(folder, `fit - -o c.json${flags}`, table);
  const outcome = polycal(folder, 'corrections c.json');
  expect(outcome).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(outcome.stdout).not.toContain('Indication (');
});

test.each([
  [
    '200,000 replicates of one sample',
    () =>
      `x,y,uy,name\n1,1,0.1,a\n2,2.1,0.1,b\n3,2.9,0.1,c\n${Array.from({ length: 200_000 }, (_, i) => `,2,0.01${i % 7},S\n`).join('')}`,
    ' --group name',
  ],
  [
    '300,000 rows with 100 shared errors',
    () => `x,y\n${'1,1.1\n2,1.9\n3,3.1\n'.repeat(100_000)}`,
    ' --shared-ux 1%'.repeat(100),
  ],
  [
    'a label too long for a workbook',
    () => `name,x,y\na,1,1\nb,2,2.1\nc,3,2.9\n${'n'.repeat(32_768)},,2`,
    ' --results long.xlsx',
  ],
])('%s are refused with the limit', (_, table, flags) => {
  expect(polycalProcess(folder, `fit - --degree 1${flags}`, table())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('(LIMIT_EXCEEDED)'),
  });
});
