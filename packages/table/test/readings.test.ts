import { expect, test } from 'vitest';
import { csvLine, readMatrix, readTable, selectReadings, streamTable } from '../src/index.ts';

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

test.each(['utf8', 'utf16le'])(
  'a stream in %s, cut anywhere, gives the rows of the whole',
  async (encoding) => {
    const lines = Array.from({ length: 30_000 }, (_, i) =>
      i % 7 === 0 ? `"µ\r\n€ ${i}",${i}.5` : `é😀${i},${i}`,
    );
    const bytes = Buffer.from(`name,signal\r\n${lines.join('\r\n')}`, encoding);
    async function* chunks() {
      for (let start = 0; start < bytes.length; start += 101) yield bytes.subarray(start, start + 101);
    }
    const rows = [];
    for await (const batch of (await streamTable(chunks(), { numericColumns: 1 })).batches)
      rows.push(...batch);
    expect(rows.map(({ cells }) => cells.join())).toEqual(
      lines.map((line) => line.replaceAll('"', '').replace('\r', '')),
    );
    expect(rows.at(-1).line).toBe(1 + 30_000 + Math.ceil(30_000 / 7));
  },
);

test.each([
  ['4,1\n1,9', undefined],
  ['Covariance\n4 1\n1 9\n', undefined],
  ['a;b\n4,0;1\n1;9', ['a', 'b']],
  [',a,b\na,4,1\nb,1,9', ['a', 'b']],
  ['a,4,1\nb,1,9', ['a', 'b']],
  [',0,1\n0,4,1\n1,1,9', ['0', '1']],
  ['0,1\n4,1\n1,9', ['0', '1']],
])('the matrix %j is read', async (file, labels) => {
  expect(await readMatrix(file)).toEqual({
    rows: [
      [4, 1],
      [1, 9],
    ],
    labels,
  });
});

test.each([
  '4,1,2\n1,9,3',
  '4,1\n1,9\n5,5',
  '4\n1,9',
  ',a,b\na,4,1\nb,1,9\nTotal,5,10',
  ',b,a\na,1,4\nb,9,1',
])('the matrix %j is refused', async (file) => {
  await expect(readMatrix(file)).rejects.toMatchObject({ code: 'MALFORMED_ROW' });
});

test('text stays text in CSV, and numbers stay numbers', () => {
  expect(csvLine(['=1+1', '@a', '-b', '-1.5', -2e-9, 'a,"b"', 'c;=d', Number.NaN])).toBe(
    `'=1+1,'@a,'-b,-1.5,-2e-9,"a,""b""","c;=d",`,
  );
  expect(csvLine([-1.5, '-1,5'], { separator: ';', decimal: ',' })).toBe('-1,5;-1,5');
});
