import { expect, test } from 'vitest';
import { select } from '../select.ts';

function grid(rows, columns, cellAt) {
  const line = (first, cell) => [first, ...Array.from({ length: columns }, (_, c) => cell(c))].join(',');
  const body = Array.from({ length: rows }, (_, r) => line(String.fromCharCode(65 + r), (c) => cellAt(r, c)));
  return [line('', (c) => c + 1), ...body].join('\n');
}

const reading = (r, c) => 0.5 + r + c / 32;
const content = (r, c) => (c < 2 ? 10 * r : c === 2 ? 'pond' : '');

test.each([
  [2, 3],
  [3, 4],
  [4, 6],
  [6, 8],
  [8, 12],
  [16, 24],
])('a plate of %i by %i, with a layout apart or in the same file', async (rows, columns) => {
  const [plate, layout] = [grid(rows, columns, reading), grid(rows, columns, content)];
  const down = Array.from({ length: rows }, (_, r) => r);
  for (const { pairs, samples } of [
    await select(plate, { layout }),
    await select(`Layout\n${layout}\n\nAbsorbance\n${plate}`),
  ]) {
    expect(pairs).toEqual(down.flatMap((r) => [0, 1].map((c) => [10 * r, reading(r, c)])));
    expect(samples).toMatchObject([{ label: 'pond', readings: down.map((r) => reading(r, 2)) }]);
  }
});

test('a plate is not taken for a table of standards', async () => {
  await expect(select(grid(8, 12, reading))).rejects.toMatchObject({ remedies: [{ asks: ['layout'] }] });
});

test('a layout of another shape is refused', async () => {
  await expect(select(grid(4, 6, reading), { layout: grid(8, 12, content) })).rejects.toThrow('same shape');
});
