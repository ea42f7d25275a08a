import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { select } from '../select.ts';

test.each(['xlsx', 'xls', 'ods'])('%s gives its merges and percentages', async (bookType) => {
  const sheet = utils.aoa_to_sheet([
    ['x', 'y', 'u(y)'],
    [1, 10],
    [undefined, 11],
    [2, 20],
    [3, 40],
  ]);
  for (const row of [2, 3, 4, 5]) sheet[`C${row}`] = { t: 'n', v: 0.05, z: '0%' };
  sheet['!merges'] = [utils.decode_range('A2:A3')];
  const { points } = await select(new Uint8Array(write(utils.book_new(sheet), { bookType, type: 'array' })));
  expect(points.map(({ x, y, uy }) => [x, y, uy])).toEqual([
    [1, 10, 0.5],
    [1, 11, expect.closeTo(0.55, 14)],
    [2, 20, 1],
    [3, 40, 2],
  ]);
});
