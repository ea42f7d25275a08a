import { expect, test } from 'vitest';
import { select } from '../select.ts';

test.each([
  ['Reading', 'Reference'],
  ['Indicated', 'Nominal'],
  ['Indication', 'True'],
  ['UUT', 'Applied'],
  ['Abs', 'Amount'],
  ['OD', 'Quantity'],
  ['Intensity', 'Reference'],
  ['Counts', 'Nominal'],
  ['Cq', 'Quantity'],
  ['Ct', 'Amount'],
])('%s is a response and %s a stimulus', async (y, x) => {
  const among = await select(`temp,${y},${x}\n21,10,1\n22,20,2\n21,31,3`);
  expect(among.pairs[0]).toEqual([1, 10]);

  // Two columns alone are taken in their order.
  const alone = await select(`${y},${x}\n10,1\n20,2\n31,3`);
  expect(alone.pairs[0]).toEqual([10, 1]);
  expect(alone.remarks).toMatchObject([{ kind: 'warning', remedies: [{ method: { x, y: [y] } }] }]);
  expect((await select(`${x},${y}\n10,1\n20,2\n31,3`)).warnings).toEqual([]);
});

test('only the open role is asked for, with the first values of each candidate', async () => {
  const error = await select('a,b,area\n1,5,3\n2,6,4\n3,7,8').catch((thrown) => thrown);
  expect(error.message).toContain('"a" (1 | 2 | 3), 2 "b" (5 | 6 | 7)');
  expect(error.remedies).toMatchObject([{ asks: ['x'] }]);
});

const REPLICATES = (last) => `x,y1,y2,${last}\n1,1,5,2.83\n2,3,6,2.12\n3,8,13,3.54`;

test('the deviation of the fitted replicates is no known uncertainty, unless it is named', async () => {
  const unasked = await select(REPLICATES('sd_y'));
  expect(unasked.points[0].uy).toBeUndefined();
  expect(unasked.notes.join()).toContain('Passed over column "sd_y"');
  expect((await select(REPLICATES('sd_y'), { uy: 'sd_y' })).points[0].uy).toBe(2.83);
});

test('an uncertainty beside replicates that is not their scatter is used', async () => {
  expect((await select('x,y1,y2,uy\n1,1,2,0.2\n2,3,6,0.3\n3,8,10,0.4')).points[0].uy).toBe(0.2);
});
