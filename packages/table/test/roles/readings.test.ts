import { expect, test } from 'vitest';
import { readTable, selectReadings } from '../../src/index.ts';

test.each([
  ['0.25\n0.5', [0.25, 0.5]],
  ['signal\n0,25\n1,5', [0.25, 1.5]],
  ['counts\n1 234\n12 000', [1234, 12000]],
  ['Points: 2\nreading\n0.25\n0.5', [0.25, 0.5]],
  ['signal\nERR\n0.25\n0.5\nERR', ['bad', 0.25, 0.5, 'bad']],
  ['signal\n-\n0.25\n0.5', ['bad', 0.25, 0.5]],
  ['well,reading\nA1,ERR\nA2,0.25\nA3,0.5', ['bad', 0.25, 0.5]],
  ['well,od\nA1,ERR\nA2,0.25\nA3,0.5', ['bad', 0.25, 0.5]],
  ['well,od\nA1,\nA2,0.25\nA3,0.5', ['bad', 0.25, 0.5]],
  ['od\n0.2S\n0.25\n0.5', ['bad', 0.25, 0.5]],
  ['od\nNaN\n0.25\n0.5', ['bad', 0.25, 0.5]],
  ['A1,0.25\nA2,ERR\nA3,0.5', [0.25, 'bad', 0.5]],
  ['Wavelength,540\n\nwell,od\nA1,0.25\nA2,0.5', [0.25, 0.5]],
  ['id,time,Signal\n1,0.1,0.25\n2,0.2,0.5', [0.25, 0.5]],
  ['id;od\n1;0,25\n2;0,5', [0.25, 0.5]],
])('the readings in %j are found, and no row is lost', async (file, expected) => {
  const table = await readTable(file, { numericColumns: 1 });
  const { valueAt } = selectReadings(table, { quantity: 'response' });
  const read = (row) => {
    try {
      return valueAt(row);
    } catch {
      return 'bad';
    }
  };
  expect(table.rows.map(read)).toEqual(expected);
});
