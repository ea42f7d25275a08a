import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellAsShown } from '../../src/grid/workbook/cell-as-shown.ts';
import { readTable } from '../../src/index.ts';
import { select } from '../select.ts';
import { workbook } from '../workbook.ts';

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

test('a hyperlink over a whole sheet costs nothing', async () => {
  const parts = unzipSync(
    workbook({
      S: [
        ['x', 'y'],
        [1, 2],
        [2, 3],
      ],
    }),
  );
  const link = '<hyperlinks><hyperlink ref="E1:XFD1048576" location="S!A1"/></hyperlinks></worksheet>';
  parts['xl/worksheets/sheet0.xml'] = strToU8(
    strFromU8(parts['xl/worksheets/sheet0.xml']).replace('</worksheet>', link),
  );
  expect((await readTable(zipSync(parts))).rows).toHaveLength(2);
});

test.each([
  [5, '[<1]0.0%;0.0', 5],
  [0.5, '[<1]0.0%;0.0', '50%'],
  [0.5, '[>=1]0.0;0.0%', '50%'],
  [2, '0.0;-0.0;0%', 2],
  [-0.25, '0%;[Red]-0%;"-"', '-25%'],
  [-0.25, '0%;;', '-25%'],
  [3, '0.0" %; wet"', 3],
  [3, '0.0;yyyy', 3],
])('%d in the format %s is read as it is shown', (v, z, shown) => {
  expect(cellAsShown({ t: 'n', v, z }, { decimal: '.' })).toBe(shown);
});
