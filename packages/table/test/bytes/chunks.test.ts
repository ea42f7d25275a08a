import { expect, test } from 'vitest';
import { streamTable } from '../../src/index.ts';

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
