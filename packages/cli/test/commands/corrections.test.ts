import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
const json = (args) => JSON.parse(polycal(folder, `${args} --json`).stdout);
const TABLE = 'Reference (°C),Indication (°C)\n-20,-19.9\n0,0.12\n20,20.09\n40,40.13\n60,60.1\n,30\n';

beforeAll(() => {
  polycal(folder, 'fit - --degree 1 --coverage 99% -o t.json --report t.html', TABLE);
});

test.each([
  ['', '-10'],
  [' --u 0.003', '-10+-0.003'],
])('a row is the result of its indication, typed%s', (flags, reading) => {
  const [{ value, uncertainty }] = json(`stimulus t.json ${reading}`);
  const rows = json(`corrections t.json --from -10 --to 50 --step 20${flags}`);
  expect(rows.map(({ indication }) => indication)).toEqual([-10, 10, 30, 50]);
  expect(rows[0]).toEqual({
    indication: -10,
    value,
    correction: value + 10,
    expanded: rows[0].k * uncertainty,
    k: rows[0].k,
    status: 'ok',
  });
});

test('an indication out of range keeps its row, and fails the command', () => {
  const { status, stdout } = polycal(folder, 'corrections t.json --from 50 --to 90 --step 40');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/90 .*out-of-range \(above/)]);
});

test('the coverage of fit reaches the report and the corrections, and report can change it', () => {
  expect(readFileSync(join(folder, 't.html'), 'utf8')).toContain('99 % interval');
  expect(polycal(folder, 'report t.json').stdout).toBe(readFileSync(join(folder, 't.html'), 'utf8'));
  expect(polycal(folder, 'corrections t.json').stdout).toContain('probability of 99 %');
  expect(polycal(folder, 'report t.json --coverage 0.9').stdout).toContain('90 % interval');
});
