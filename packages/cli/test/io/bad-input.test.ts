import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal, polycalProcess } from '../../../../tools/testing/run.ts';
import { workbook } from '../../../table/test/workbook.ts';

const folder = scratchFolder();
const path = (name) => join(folder, name);
const points = (count) =>
  `x,y\n${Array.from({ length: count }, (_, i) => `${i},${i + (i % 3) / 10}`).join('\n')}`;
const saved = () => readFileSync(path('good.json'), 'utf8');
beforeAll(() => {
  polycal(folder, 'fit - -o good.json', points(9));
});

function expectOneError(args, content, message, run = polycal) {
  writeFileSync(path('kept'), 'before');
  writeFileSync(path('bad'), typeof content === 'number' ? '' : content);
  if (typeof content === 'number') truncateSync(path('bad'), content);
  const { status, stdout, stderr } = run(folder, `${args} -o kept`);
  expect(stderr.split('\n').filter((line) => line && !line.startsWith('note:'))).toEqual([
    expect.stringMatching(/^error: /),
  ]);
  expect(stderr).toContain(message);
  expect([status, stdout, readFileSync(path('kept'), 'utf8'), readdirSync(folder).sort()]).toEqual([
    1,
    '',
    'before',
    ['bad', 'good.json', 'kept'],
  ]);
}

test.each([
  ['an empty file', 'fit bad', () => '', 'is empty'],
  ['a header alone', 'fit bad', () => 'x,y\n', 'no data'],
  ['one level', 'fit bad', () => 'x,y\n1,2\n1,3\n1,4', 'Every stimulus is 1'],
  ['a flat response', 'fit bad', () => 'x,y\n1,2\n2,2\n3,2', 'does not change'],
  ['1e999', 'fit bad', () => 'x,y\n1,2\n2,1e999\n3,4', 'line 3'],
  ['a blank under 1/x', 'fit bad --weights 1/x', () => points(5), 'line 2 (row 1)'],
  [
    'a broken workbook',
    'fit bad',
    () => workbook({ A: [[1, 2]] }).subarray(0, 200),
    'workbook cannot be read',
  ],
  ['a missing file', 'fit absent', () => '', 'no such file'],
  [
    'a report that cannot be written',
    'fit bad --degree 1 --report absent/r.html',
    () => points(9),
    'no such file or folder',
  ],
  ['a truncated calibration', 'stimulus bad 1', () => saved().slice(0, 300), 'cut short'],
  ['a malformed calibration', 'report bad', () => saved().replace('"data"', '"date"'), 'damaged'],
  ['a later version', 'export bad --to c', () => saved().replace('"version":1', '"version":3'), 'Upgrade'],
  [
    'a fault late in a stream',
    'stimulus good.json --input bad',
    () => `${'a,1\n'.repeat(200_000)}"b,2\n`,
    'line 200001',
  ],
])('%s gets one message, and files are left alone', (_, args, content, message) => {
  expectOneError(args, content(), message);
});

test.each([
  ['degree', 'fit bad --degree 1000000', () => points(9)],
  [
    'points with a covariance',
    'fit bad --ux 0.1 --uy 0.1 --y y --y z',
    () => points(50_000).replaceAll('\n', ',1\n').replace('y,1', 'y,z'),
  ],
  ['line length', 'fit bad', () => '1'.repeat(30e6)],
  ['line length in a stream', 'stimulus good.json --input bad', () => '1'.repeat(30e6)],
  ['columns', 'fit bad', () => '1,'.repeat(100_000)],
  ['rows', 'fit bad', () => '1,2\n'.repeat(20e6)],
  ['file size', 'fit bad', () => 4e9],
  ['unpacked workbook', 'fit bad', () => workbook({ A: [[' '.repeat(110e6)]] })],
  ['calibration size', 'stimulus bad 1', () => 4e9],
  ['calibration depth', 'stimulus bad 1', () => '['.repeat(1e6)],
  ['calibration breadth', 'stimulus bad 1', () => `[${'{},'.repeat(30e6)}{}]`],
  ['trials', 'stimulus good.json 1 --monte-carlo 1e12', () => ''],
])('the limit on %s holds under a 1 GB heap', (_, args, content) => {
  expectOneError(args, content(), 'LIMIT_EXCEEDED', polycalProcess);
});
