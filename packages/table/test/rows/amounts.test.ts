import { expect, test } from 'vitest';
import { readTable } from '../../src/index.ts';
import { select } from '../select.ts';

const PEAKS = 'Name,Area\nhigh,40\ncreek,14\nlow,4\nmid,20\nlow,5';
const joined = async (text) => select(PEAKS, { amounts: await readTable(text, { numericColumns: 1 }) });

test('amounts are joined by label, not by position, with their uncertainties', async () => {
  const { points, samples } = await joined('Name,conc,u(conc)\nlow,2,0.1\nMID,10,0.2\nhigh,20,0.3');
  expect(points.map(({ x, y, ux }) => [x, y, ux])).toEqual([
    [20, 40, 0.3],
    [2, 4, 0.1],
    [10, 20, 0.2],
    [2, 5, 0.1],
  ]);
  expect(samples).toMatchObject([{ label: 'creek', readings: [14] }]);
});

test('an amount that no row takes is warned of', async () => {
  expect((await joined('Name,conc\nlow,2\nmdi,10\nhigh,20')).warnings.join()).toContain('"mdi"');
});

test.each([
  ['Name,conc\nlow,2\nlow,3\nhigh,20', 'different amounts'],
  ['Name,conc\na,2\nb,3', 'no label'],
  ['Name,conc\nlow,2\nmid,1O\nhigh,20', 'In the file of amounts: Line 3'],
])('%j is refused', async (text, message) => {
  await expect(joined(text)).rejects.toThrow(message);
});
