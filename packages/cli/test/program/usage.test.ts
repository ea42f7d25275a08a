import { OPTIONS } from '@polycal/workflow';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../tools/testing/machine.ts';
import { polycal } from '../../../../tools/testing/run.ts';

const folder = scratchFolder();

test.each([
  ['fit', 'missing required argument'],
  ['fit a.csv --degre 2', 'Did you mean --degree?'],
  ['fit a.csv --degree 2 --max-degree 3', 'cannot be used with'],
  ['fit a.csv --through 1', 'two numbers'],
  ['stimulus a.json', 'either readings'],
  ['stimulus a.json 1 --coverage 2', 'probability'],
  ['export a.json --to rust', 'Allowed choices'],
])('polycal %s is bad usage', (args, message) => {
  expect(polycal(folder, args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

const commands = Array.from(
  polycal(folder, '--help').stdout.matchAll(/^ {2}(\w+) \[options\]/gm),
  ([, name]) => [name],
);

test.each([[], ...commands].map((command) => [command]))(
  'polycal %s -h is one screen, with an example',
  (command) => {
    const { status, stdout } = polycal(folder, [...command, '-h']);
    const lines = stdout.trimEnd().split('\n');
    expect([status, lines.length <= 30, lines.filter(({ length }) => length > 100)]).toEqual([0, true, []]);
    expect(stdout).toMatch(/^Examples?:/m);
  },
);

test('fit --help has every option, and -h says so', () => {
  const all = polycal(folder, 'fit --help').stdout;
  expect(Object.values(OPTIONS).filter(({ flag }) => !all.includes(`--${flag} `))).toEqual([]);
  expect(polycal(folder, 'fit -h').stdout).toContain('polycal fit --help');
});

test('every command is listed under what it is for', () => {
  const help = polycal(folder, '-h').stdout;
  expect(commands).toHaveLength(10);
  expect(help).not.toContain('Commands:');
  expect(help).toMatch(/Make a calibration:\n {2}fit .*Convert readings:\n {2}stimulus /s);
});
