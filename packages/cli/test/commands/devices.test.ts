import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from '@polycal/table';
import { beforeAll, expect, test } from 'vitest';
import { devicesFile } from '../../../../tools/bench/devices-file.ts';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();
let fitted;
beforeAll(() => {
  const file = devicesFile(200, (device) => (device === 36 ? 0.5 : 1));
  writeFileSync(join(folder, 'line.csv'), file.replaceAll('S002,', '=1+1,'));
  fitted = polycal(folder, 'fit line.csv --by Serial --accept 0.5 -o curves');
});

test('hundreds of devices are told by their spread and their exceptions', () => {
  const { status, stdout, stderr } = fitted;
  expect(status).toBe(0);
  expect((stdout + stderr).split('\n').length).toBeLessThan(60);
  expect(stdout).toMatch(/1 unlike the others.*Spread.*Slope.*Exceptions\n[^\n]*\n +S037 /s);
  expect(stderr).toMatch(/differ in degree.*pass --degree 2.*S037: .*\(ODD_GROUP\)/s);
});

test('a folder becomes a table, whose numbers are those of the fits and whose text stays text', async () => {
  const devices = JSON.parse(polycal(folder, 'fit line.csv --by Serial --json').stdout);
  expect(devices[36].slope / devices[0].slope).toBeCloseTo(0.5, 1);
  expect(polycal(folder, 'export curves --to csv -o all.csv').status).toBe(0);
  const { columns, rows } = await readTable(readFileSync(join(folder, 'all.csv')));
  const records = rows.map(({ cells }) =>
    Object.fromEntries(columns.map(({ header, index }) => [header, cells[index]])),
  );
  expect(records.map(({ group }) => group)).toEqual(expect.arrayContaining(["'=1+1", 'S200']));
  const odd = records.find(({ group }) => group === 'S037');
  expect([odd.low, odd.high, odd.a0, odd.a1, odd.a2].map(Number)).toEqual([
    0,
    100,
    ...devices[36].power.coefficients.slice(0, 3),
  ]);
  expect(odd.warnings).toContain('ODD_GROUP');
});

test('the flags of an export reach its code', () => {
  const flags = '--to c-int --scale 100 --reading-scale 4 --max-error 0.02 --prefix cell --clamp';
  expect(polycal(folder, `export curves/S003.json ${flags}`).stdout).toMatch(
    /y times 4,.*x times 100\..*nearest end.*int32_t cell_stimulus/s,
  );
});

test.each([
  ['--to python --clamp', /--clamp applies only to --to c, c-float, c-int/],
  ['--to c-float --scale 10', /--scale applies only to --to c-int/],
  ['--to c --step 10', /--step applies only to --to dcc/],
  ['--to c-int --scale 1e8', /overflow.*pass --scale 10000000\./],
  ['--to c-float --max-error 1e-9', /cannot follow the curve within 1e-9 kPa.*--max-error/],
])('%s is refused', (flags, message) => {
  const { status, stdout, stderr } = polycal(folder, `export curves/S003.json ${flags}`);
  expect([status > 0, stdout, stderr]).toEqual([true, '', expect.stringMatching(message)]);
});
