import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { BIN, polycal, run } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const json = (args, input) => JSON.parse(polycal(folder, `${args} --json`, input).stdout);

// The fit is y = 10x, with s² = 0.1/3, x̄ = 0 and Sxx = 10.
const STANDARDS = 'c (mM),signal\n-2,-20.1\n-1,-9.8\n0,0\n1,9.8\n2,20.1';
const s = Math.sqrt(0.1 / 3);
beforeAll(() => {
  polycal(folder, 'fit - --degree 1 -o own.json', STANDARDS);
  polycal(folder, 'fit - --degree 1 --uy 0.2 -o stated.json', STANDARDS);
});

test('readings may be negative and carry their uncertainty in any notation', () => {
  const rows = json('stimulus stated.json -10+-0.1 -10±0.1 -10.0(1) -10±1% -1e1');
  expect(rows.map(({ status, dof }) => [status, dof])).toEqual([
    ...new Array(4).fill(['ok', null]),
    ['model-only', null],
  ]);
  expectClose(
    rows.map(({ value, uncertainty }) => [value, uncertainty ** 2]),
    [...new Array(4).fill([-1, 2.2e-4]), [-1, 1.2e-4]],
    1e-13,
  );
  expect(polycal(folder, 'stimulus stated.json 1').stderr).toContain('not included');
});

test('a bare reading gets the scatter of the calibration, and a bare stimulus none', () => {
  const [row] = json('stimulus own.json 10 --coverage 99%');
  expectClose(
    [row.uncertainty, (row.high - row.value) / row.uncertainty],
    [(s / 10) * Math.sqrt(1.3), 5.8409093],
    1e-8,
  );
  expectClose(json('response own.json 1')[0].uncertainty, s * Math.sqrt(0.3), 1e-13);
});

test('bad rows are marked and counted, and the rest are converted', () => {
  const input = 'name,signal\n=cmd(),-10\nb,50\nc,oops\nd,20.05\ne,1,2\nf,-10±0.1\n';
  const { status, stdout, stderr } = polycal(folder, 'stimulus own.json --input -', input);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows[0].join()).toBe('name,signal,value (mM),uncertainty (mM),low (mM),high (mM),status');
  expect(rows.slice(1).map((row) => row.at(-1))).toEqual([
    'ok',
    'out-of-range',
    'not-a-number',
    'extrapolated',
    'not-a-number',
    'ok',
  ]);
  expect([status, rows[1].slice(0, 2)]).toEqual([1, ["'=cmd()", '-10']]);
  expect(stderr).toMatch(/line 4, column "signal": "oops"[\s\S]*Converted 3 of 6/);
  expectClose(json('stimulus own.json --input - --extrapolate', input)[1].value, 5, 1e-13);
});

test('a file gives the numbers that single readings do, in its own dialect', () => {
  const input = 'signal;u(y)\n1,5;0,25\n-7,25;\n';
  const numbers = (rows) =>
    rows.map(({ value, uncertainty, dof, low, high }) => [value, uncertainty, dof, low, high]);
  expectClose(
    numbers(json('stimulus own.json --input -', input)),
    numbers(json('stimulus own.json 1.5+-0.25 -7.25')),
    1e-13,
  );
  expect(polycal(folder, 'stimulus own.json --input -', input).stdout).toMatch(/\n1,5;0,25;0,1[45]\d*;0,0/);
});

test('groups are replicates of one sample', () => {
  const rows = json('stimulus own.json --input - --group well', 'well,signal\na,9\nb,1\na,11\nc,1\nc,x\n');
  expect(rows.map(({ label, status }) => label + status)).toEqual(['aok', 'bok', 'cnot-a-number']);
  expectClose([rows[0].value, rows[0].uncertainty], [1, (s / 10) * Math.sqrt(0.8)], 1e-13);
});

test('budgets and Monte Carlo are given on request, the same each time', () => {
  const [row] = json('stimulus own.json 10 --budget --monte-carlo 2000');
  expectClose(
    row.budget.map(({ share }) => share),
    [1 / 1.3, 0.3 / 1.3],
    1e-13,
  );
  expect(row.monteCarlo).toMatchObject({ confirmed: true, trials: 2000 });
  expect(json('stimulus own.json 10 --monte-carlo 2000')[0].monteCarlo).toEqual(row.monteCarlo);
  expectClose(json('stimulus own.json --input - --budget', '10')[0].measurementUncertainty, s / 10, 1e-12);
});

test('a long file streams in a small heap, and a closed pipe ends it quietly', async () => {
  writeFileSync(join(folder, 'long.csv'), 'sample,1.25\n'.repeat(600_000));
  const whole = run(
    process.execPath,
    ['--max-old-space-size=48', BIN, 'stimulus', 'own.json', '--input', 'long.csv', '-o', 'out.csv'],
    folder,
  );
  expect(whole.stderr).toContain('Converted 600000 of 600000');
  const cut = spawn(process.execPath, [BIN, 'stimulus', 'own.json', '--input', 'long.csv'], { cwd: folder });
  cut.stdout.once('data', () => cut.stdout.destroy());
  const [[status], stderr] = await Promise.all([once(cut, 'exit'), text(cut.stderr)]);
  expect([status, stderr]).toEqual([0, 'note: Readings: column 2.\n']);
});
