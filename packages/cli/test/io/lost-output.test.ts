import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readTable } from '@polycal/table';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { BIN, polycal, polycalProcess, run } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const textOf = (name) => readFileSync(at(name), 'utf8');
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const shell = (script) =>
  run('sh', ['-c', `polycal() { "$0" "${BIN}" "$@"; }; ${script}`, process.execPath], folder);
const CONVERT = 'stimulus cal.json --input few.csv';

beforeAll(() => {
  // The fit is y = 10x.
  polycal(folder, 'fit - --degree 1 -o cal.json', 'x,y\n-2,-20.1\n-1,-9.8\n0,0\n1,9.8\n2,20.1');
  writeFileSync(at('few.csv'), 'sample,y\n=A1,5\n007,10\n');
  writeFileSync(at('many.csv'), `sample,y\n${lines(200_000, (i) => `s${i},${i % 19}`)}`);
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test.each(['report cal.json', 'stimulus cal.json --input many.csv'])(
    '%s fails on a full disk',
    (command) => {
      for (const to of ['>', '-o']) {
        writeFileSync(at('full'), 'old');
        const { status, stderr } = shell(`ulimit -f 8; polycal ${command} ${to} full`);
        expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: /m)]);
      }
      expect(textOf('full')).toBe('old');
    },
  );

  test('-o /dev/stdout adds to a log', () => {
    writeFileSync(at('log'), 'old\n');
    expect(shell(`polycal ${CONVERT} -o /dev/stdout >> log`).status).toBe(0);
    expect(textOf('log')).toMatch(/^old\nsample,y,value/);
  });

  test('output that is redirected into the input is refused', () => {
    const before = textOf('few.csv');
    expect(shell(`polycal ${CONVERT} >> few.csv`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is an input'),
    });
    expect(textOf('few.csv')).toBe(before);
  });

  test('Ctrl-C while groups are written leaves the old file, and nothing else', async () => {
    writeFileSync(at('kept.csv'), 'old');
    const args = 'stimulus cal.json --input many.csv --group sample -o kept.csv'.split(' ');
    const child = spawn(process.execPath, [BIN, ...args], { cwd: folder, stdio: 'ignore' });
    const exit = once(child, 'exit');
    const drafts = () => readdirSync(folder).filter((name) => name.startsWith('.kept.csv'));
    while (child.exitCode === null && !drafts().some((name) => statSync(at(name)).size > 0))
      await setTimeout(2);
    child.kill('SIGINT');
    expect((await exit)[0]).toBe(130);
    expect([textOf('kept.csv'), drafts()]).toEqual(['old', []]);
  });

  test('a replaced file keeps its mode, and a read-only one is not replaced', () => {
    writeFileSync(at('mode.csv'), 'old');
    chmodSync(at('mode.csv'), 0o444);
    expect(polycal(folder, `${CONVERT} -o mode.csv`).stderr).toContain('read-only');
    expect(textOf('mode.csv')).toBe('old');
    chmodSync(at('mode.csv'), 0o640);
    expect(polycal(folder, `${CONVERT} -o mode.csv`).status).toBe(0);
    expect(statSync(at('mode.csv')).mode & 0o777).toBe(0o640);
  });

  test('a dangling link is written through', () => {
    symlinkSync('target.csv', at('dangling.csv'));
    polycal(folder, `${CONVERT} -o dangling.csv`);
    expect(lstatSync(at('dangling.csv')).isSymbolicLink()).toBe(true);
    expect(textOf('target.csv')).toContain('value');
  });

  test('two outputs that are one file through a link are refused', () => {
    symlinkSync('one', at('other'));
    expect(polycal(folder, 'fit - -o one --report other', '1,2\n2,4\n3,7').stderr).toContain('Two outputs');
  });
});

test('results.xlsx is a workbook, with numbers as numbers and labels as text', async () => {
  expect(polycal(folder, `${CONVERT} -o results.xlsx`).status).toBe(0);
  const { rows, separator } = await readTable(readFileSync(at('results.xlsx')));
  expect(separator).toBeUndefined();
  expect(rows.map(({ cells }) => cells.slice(0, 3))).toEqual([
    ['=A1', 5, expect.closeTo(0.5, 14)],
    ['007', 10, expect.closeTo(1, 14)],
  ]);
});

test.each([
  ['report cal.json -o report.pdf', 'print it to PDF'],
  [`${CONVERT} -o results.ods`, '.xlsx'],
  ['fit few.csv -o cal.xlsx', 'A calibration is JSON'],
])('%s is refused, with a way to get it', (command, advice) => {
  expect(polycal(folder, command)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test('more replicate readings than a 1 GB heap holds are refused', () => {
  const header = `x,${lines(11, (j) => `y${j + 1}`).replaceAll('\n', ',')}`;
  writeFileSync(at('wide.csv'), `${header}\n${lines(499_000, (i) => `${i % 9}${`,${i % 7}`.repeat(11)}`)}`);
  expect(polycalProcess(folder, 'fit wide.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*readings/m),
  });
}, 120_000);
