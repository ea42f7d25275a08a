import { expect, test } from 'vitest';
import { listTables } from '../../src/index.ts';
import { select } from '../select.ts';

const TWO = 'Lead\nx,y\n1,2\n2,4\n3,7\n\nZinc\nx,y\n1,20\n2,40\n3,70\n';

test('several tables are listed, and none is guessed', async () => {
  expect(await listTables(TWO)).toMatchObject([
    { number: 1, heading: 'Lead', lines: [2, 5] },
    { number: 2, heading: 'Zinc', lines: [8, 11] },
  ]);
  await expect(select(TWO)).rejects.toMatchObject({
    code: 'UNKNOWN_TABLE',
    message: expect.stringMatching(/Lead.*Zinc/),
    remedies: [{ asks: ['table'] }],
  });
});

test.each([
  [{ table: 2 }, 3],
  [{ table: 'zinc' }, 3],
  [{ range: '8:' }, 3],
  [{ range: '9:11' }, 3],
  [{ range: 'A8:B10' }, 2],
])('%j picks the second', async (options, count) => {
  const { pairs } = await select(TWO, options);
  expect([pairs[0], pairs.length]).toEqual([[1, 20], count]);
});

test.each([
  [{ table: 3 }, 'There is no table'],
  [{ table: 'iron' }, 'There is no table'],
  [{ range: '9:2' }, 'is not a range'],
  [{ range: 'twelve' }, 'is not a range'],
])('%j is refused', async (options, message) => {
  await expect(select(TWO, options)).rejects.toThrow(message);
});

test('a range of cells leaves out the table beside it', async () => {
  const { pairs } = await select('x,y,,x,y\n1,2,,1,20\n2,4,,2,40', { range: 'D1:E3' });
  expect(pairs).toEqual([
    [1, 20],
    [2, 40],
  ]);
});

test('an empty line within a table does not end it', async () => {
  expect((await select('x,y\n1,2\n2,4\n\n3,7\n4,8')).pairs).toHaveLength(4);
});
