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
